<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr">
  <context>
    <name>GeoTLS</name>
    <message>
      <source>'{crs}' is not a CRS that PROJ knows.</source>
      <translation>'{crs}', PROJ'un tanıdığı bir KRS değil.</translation>
    </message>
    <message>
      <source>'{crs}' is not tied to the Earth. Pick another CRS.</source>
      <translation>'{crs}' yeryüzüne bağlı değil. Başka bir KRS seçin.</translation>
    </message>
    <message>
      <source>'{text}' can be read as a decimal or with a thousands separator. Remove the separators.</source>
      <translation>'{text}' hem ondalıklı hem de binlik ayırıcılı okunabilir. Ayırıcıları kaldırın.</translation>
    </message>
    <message>
      <source>'{text}' in the field '{field}' is not a number. Correct it.</source>
      <translation>'{field}' alanındaki '{text}' bir sayı değil. Düzeltin.</translation>
    </message>
    <message>
      <source>'{text}' in the published parameters is not a number. Correct it.</source>
      <translation>Yayımlanmış parametrelerdeki '{text}' bir sayı değil. Düzeltin.</translation>
    </message>
    <message>
      <source>'{text}' is not a date. Write it as 1998-03-14, 14.03.1998 or 1998.2.</source>
      <translation>'{text}' bir tarih değil. 1998-03-14, 14.03.1998 ya da 1998.2 biçiminde yazın.</translation>
    </message>
    <message>
      <source>'{value}' is not a valid choice. Use one of: {choices}.</source>
      <translation>'{value}' geçerli bir seçenek değil. Şunlardan birini kullanın: {choices}.</translation>
    </message>
    <message>
      <source>(at epoch {epoch})</source>
      <translation>({epoch} epoğunda)</translation>
    </message>
    <message>
      <source>10 mm is {strain:g} ppm; red extends, blue shortens</source>
      <translation>10 mm = {strain:g} ppm; kırmızı uzama, mavi kısalma</translation>
    </message>
    <message>
      <source>A SINEX covariance is geocentric, so the points need a CRS. Set it.</source>
      <translation>SINEX kovaryansı yer merkezli olduğundan noktaların bir KRS'si olmalı. KRS'yi belirtin.</translation>
    </message>
    <message>
      <source>A ballpark operation was used. The result can be 100 m off or more.</source>
      <translation>Kaba (ballpark) bir işlem kullanıldı. Sonuç 100 m ya da daha fazla hatalı olabilir.</translation>
    </message>
    <message>
      <source>A baseline file in any format that 'Import baselines' reads, or a folder of them.</source>
      <translation>'Bazları içe aktar' aracının okuduğu biçimlerden birinde bir baz dosyası ya da bu dosyaların klasörü.</translation>
    </message>
    <message>
      <source>A baseline file, or the path of a folder of them. A DynAdjust measurement file brings the station file beside it.</source>
      <translation>Bir baz dosyası ya da baz dosyalarını içeren klasörün yolu. DynAdjust ölçü dosyasıyla birlikte yanındaki nokta dosyası da okunur.</translation>
    </message>
    <message>
      <source>A baseline is removed if its weight is below this share of the largest weight at each of its ends.</source>
      <translation>Ağırlığı, her iki ucundaki en büyük ağırlığın bu oranından küçük olan baz plandan çıkarılır.</translation>
    </message>
    <message>
      <source>A baseline needs the header with '% ref pos', and a solution. Export a relative solution with its header.</source>
      <translation>Baz için '% ref pos' satırını içeren başlık ve bir çözüm gerekir. Bağıl çözümü başlığıyla birlikte dışa aktarın.</translation>
    </message>
    <message>
      <source>A baseline takes at least two receivers.</source>
      <translation>Bir baz için en az iki alıcı gerekir.</translation>
    </message>
    <message>
      <source>A better operation needs the grid {grid}, which is not installed.</source>
      <translation>Daha iyi bir işlem için {grid} gridi gerekiyor; bu grid kurulu değil.</translation>
    </message>
    <message>
      <source>A coordinate is not a usable number.</source>
      <translation>Bir koordinat kullanılabilir bir sayı değil.</translation>
    </message>
    <message>
      <source>A covariance file needs each id once. Do not ask for that output.</source>
      <translation>Kovaryans dosyasında her nokta adı bir kez geçmelidir. Bu çıktıyı istemeyin.</translation>
    </message>
    <message>
      <source>A covariance has a negative variance or a correlation above 1.</source>
      <translation>Bir kovaryansta negatif varyans ya da 1'den büyük korelasyon var.</translation>
    </message>
    <message>
      <source>A decimal year, for an operation that changes with time, such as ITRF2014 to ETRF2000.</source>
      <translation>ITRF2014'ten ETRF2000'e geçiş gibi zamana bağlı işlemler için ondalık yıl.</translation>
    </message>
    <message>
      <source>A file cannot be written ({cause}). Close it in other programs, or choose another place.</source>
      <translation>Bir dosya yazılamıyor ({cause}). Dosyayı diğer programlarda kapatın ya da başka bir yer seçin.</translation>
    </message>
    <message>
      <source>A geocentric CRS needs three coordinates.</source>
      <translation>Yer merkezli bir KRS için üç koordinat gerekir.</translation>
    </message>
    <message>
      <source>A geoid undulation needs points with heights, in a geographic or projected CRS.</source>
      <translation>Jeoit yüksekliği için coğrafi ya da projeksiyonlu bir KRS'de, yüksekliği olan noktalar gerekir.</translation>
    </message>
    <message>
      <source>A line per baseline: from_id, to_id, weight in 1/cm², redundancy from 0 to 1, and length, sigma and mdb in metres.</source>
      <translation>Her baz için bir çizgi: from_id, to_id, 1/cm² biriminde weight, 0 ile 1 arasında redundancy ve metre biriminde length, sigma, mdb.</translation>
    </message>
    <message>
      <source>A line per baseline: id, from_id, to_id, dx dy dz and cxx…czz.</source>
      <translation>Her baz için bir çizgi: id, from_id, to_id, dx dy dz ve cxx…czz.</translation>
    </message>
    <message>
      <source>A line per baseline: vx vy vz (adjusted − observed) and mdb in metres; redundancy from 0 to 1; t, t_crit and outlier.</source>
      <translation>Her baz için bir çizgi: metre biriminde vx vy vz (dengeli − ölçülen) ve mdb; 0 ile 1 arasında redundancy; t, t_crit ve outlier.</translation>
    </message>
    <message>
      <source>A matrix of {rows} rows does not belong to {count} different points.</source>
      <translation>{rows} satırlı bir matris {count} farklı noktaya ait olamaz.</translation>
    </message>
    <message>
      <source>A number or the name of a field. With it the heights are orthometric, and h = H + N is formed on the points' own datum.</source>
      <translation>Bir sayı ya da alan adı. Verilirse yükseklikler ortometrik sayılır ve noktaların kendi datumunda h = H + N hesaplanır.</translation>
    </message>
    <message>
      <source>A plan needs at least two stations, each with x and y.</source>
      <translation>Bir plan için x ve y koordinatları olan en az iki nokta gerekir.</translation>
    </message>
    <message>
      <source>A point per common point: dx dy dz and de dn du (epoch 2 − epoch 1), d, sde sdn sdu and mdd in metres; t, t_crit, moved and datum.</source>
      <translation>Her eşlenik nokta için bir nokta: metre biriminde dx dy dz ve de dn du (2. periyot − 1. periyot), d, sde sdn sdu ve mdd; t, t_crit, moved ve datum.</translation>
    </message>
    <message>
      <source>A point per common point: vx vy vz (target − transformed source) and the estimated errors etx… and esx… in metres; t, t_crit, outlier and used.</source>
      <translation>Her eşlenik nokta için bir nokta: metre biriminde vx vy vz (hedef − dönüştürülmüş başlangıç) ile kestirilen hatalar etx… ve esx…; t, t_crit, outlier ve used.</translation>
    </message>
    <message>
      <source>A point per point: ve vn vu, v and sve svn svu in m/year; t, t_crit, moved and datum; t_steady, ts_crit and unsteady.</source>
      <translation>Her nokta için: m/yıl biriminde ve vn vu, v ve sve svn svu; t, t_crit, moved ve datum; t_steady, ts_crit ve unsteady.</translation>
    </message>
    <message>
      <source>A point per station: the planned sx sy sz, the criterion's s_wanted and the error ellipsoid's axis_a, axis_b and axis_c, in metres.</source>
      <translation>Her ağ noktası için, metre biriminde: planlanan sx sy sz, ölçütün s_wanted değeri ve hata elipsoidinin axis_a, axis_b, axis_c yarı eksenleri.</translation>
    </message>
    <message>
      <source>A quotation mark is not closed. Close or remove it.</source>
      <translation>Bir tırnak işareti kapatılmamış. Kapatın ya da silin.</translation>
    </message>
    <message>
      <source>A raster of N in metres, interpolated bilinearly, in place of the undulation.</source>
      <translation>Jeoit yüksekliği yerine, metre biriminde N değerlerini içeren ve bilineer enterpole edilen bir raster.</translation>
    </message>
    <message>
      <source>A row per method: var_factor; rms of the residuals, loo_rms of the points left out, and max_diff from weighted TLS, in metres.</source>
      <translation>Her yöntem için bir satır: var_factor; metre biriminde düzeltmelerin rms değeri, dışarıda bırakılan noktaların loo_rms değeri ve ağırlıklı TEKK'den fark max_diff.</translation>
    </message>
    <message>
      <source>A row per point and campaign. Rows of one date are one campaign.</source>
      <translation>Her nokta ve kampanya için bir satır. Aynı tarihli satırlar bir kampanyadır.</translation>
    </message>
    <message>
      <source>A set is congruent if it passes the global test and none of its points fails its own test.</source>
      <translation>Global testi geçen ve hiçbir noktası kendi testinde kalmayan küme eşdeğerdir.</translation>
    </message>
    <message>
      <source>A similarity datum takes a uniform dilatation out of the displacements. Use a rigid datum to keep it.</source>
      <translation>Benzerlik datumu, düzgün dilatasyonu yer değiştirmelerden çıkarır. Korumak için rijit datum kullanın.</translation>
    </message>
    <message>
      <source>A similarity has a shift, a rotation of any size and a scale. On heights, every model is a shift.</source>
      <translation>Benzerlik dönüşümünde öteleme, herhangi bir büyüklükte dönüklük ve ölçek vardır. Yüksekliklerde her model bir ötelemedir.</translation>
    </message>
    <message>
      <source>A standard deviation is negative or not a number.</source>
      <translation>Bir standart sapma negatif ya da sayı değil.</translation>
    </message>
    <message>
      <source>A standard deviation or weight must be above 0. Correct it.</source>
      <translation>Standart sapma ya da ağırlık 0'dan büyük olmalıdır. Düzeltin.</translation>
    </message>
    <message>
      <source>A table with from_id and to_id, or lines drawn between the stations. It may have sigma in metres, or weight = (1 cm / sigma)².</source>
      <translation>from_id ve to_id alanları olan bir tablo ya da noktalar arasına çizilmiş çizgiler. Metre biriminde sigma ya da weight = (1 cm / sigma)² içerebilir.</translation>
    </message>
    <message>
      <source>A table with from_id, to_id, dx dy dz in metres, and cxx…czz in m² or sx sy sz.</source>
      <translation>from_id, to_id, metre biriminde dx dy dz ile m² biriminde cxx…czz ya da sx sy sz alanları olan bir tablo.</translation>
    </message>
    <message>
      <source>A text file or a SINEX file.</source>
      <translation>Bir metin dosyası ya da SINEX dosyası.</translation>
    </message>
    <message>
      <source>A transformation in the plane or of heights needs a projected CRS. Convert the coordinates to one first, or work in space.</source>
      <translation>Düzlemde ya da yüksekliklerde dönüşüm için projeksiyonlu bir KRS gerekir. Önce koordinatları çevirin ya da uzayda çalışın.</translation>
    </message>
    <message>
      <source>A transformation that you estimated, to change the datum in place of PROJ's operation.</source>
      <translation>Datumu PROJ'un işlemi yerine değiştirecek, sizin kestirdiğiniz bir dönüşüm.</translation>
    </message>
    <message>
      <source>ALONG_RATIO must be between 0.82 and 1.41: beyond that the criterion is not a covariance matrix.</source>
      <translation>ALONG_RATIO 0.82 ile 1.41 arasında olmalıdır: bunun dışında ölçüt matrisi bir kovaryans matrisi olmaz.</translation>
    </message>
    <message>
      <source>About</source>
      <translation>Eksen</translation>
    </message>
    <message>
      <source>Accept an operation that ignores the difference between the datums.</source>
      <translation>Datumlar arasındaki farkı yok sayan bir işlemi kabul et.</translation>
    </message>
    <message>
      <source>Accuracy of the operation (m), or −1 where it is not known</source>
      <translation>İşlemin doğruluğu (m); bilinmiyorsa −1</translation>
    </message>
    <message>
      <source>Added</source>
      <translation>Eklendi</translation>
    </message>
    <message>
      <source>Adjust campaign {number}</source>
      <translation>{number}. kampanyayı dengele</translation>
    </message>
    <message>
      <source>Adjust network</source>
      <translation>Ağı dengele</translation>
    </message>
    <message>
      <source>Adjusted stations</source>
      <translation>Dengelenmiş noktalar</translation>
    </message>
    <message>
      <source>Adjusts a network of GNSS baselines: free, on fixed stations, or on weighted control.</source>
      <translation>Bir GNSS baz ağını serbest, sabit noktalara dayalı ya da ağırlıklı dayanak noktalarıyla dengeler.</translation>
    </message>
    <message>
      <source>Affine</source>
      <translation>Afin</translation>
    </message>
    <message>
      <source>Algorithm for weighted TLS</source>
      <translation>Ağırlıklı TEKK algoritması</translation>
    </message>
    <message>
      <source>All attributes are kept, and points get their propagated precision in metres. An attribute whose name the result needs gets '_in' added. Features far outside the common points give a warning.</source>
      <translation>Tüm öznitelikler korunur; noktalara yayılmış duyarlıkları metre biriminde eklenir. Adı sonuç için gereken özniteliğin adına '_in' eklenir. Eşlenik noktaların çok dışındaki objeler için uyarı verilir.</translation>
    </message>
    <message>
      <source>All reference points</source>
      <translation>Tüm referans noktaları</translation>
    </message>
    <message>
      <source>All the baseline files in it are read as one survey.</source>
      <translation>İçindeki tüm baz dosyaları tek bir ölçme olarak okunur.</translation>
    </message>
    <message>
      <source>All three reach the same estimate.</source>
      <translation>Üçü de aynı kestirime ulaşır.</translation>
    </message>
    <message>
      <source>Allow a ballpark operation</source>
      <translation>Kaba (ballpark) işleme izin ver</translation>
    </message>
    <message>
      <source>An HTML page with the finding, figures, tables and settings.</source>
      <translation>Bulguyu, şekilleri, tabloları ve ayarları içeren bir HTML sayfası.</translation>
    </message>
    <message>
      <source>An enlarged arrow at each point. Heights alone point north where they rise.</source>
      <translation>Her noktada büyütülmüş bir ok. Yalnız yükseklik varsa yükselme kuzeye doğru çizilir.</translation>
    </message>
    <message>
      <source>An enlarged ellipse at each point, at the confidence level of the test.</source>
      <translation>Her noktada, testin güven düzeyinde, büyütülmüş bir elips.</translation>
    </message>
    <message>
      <source>Applies an estimated or a published transformation to points, lines or polygons.</source>
      <translation>Kestirilmiş ya da yayımlanmış bir dönüşümü noktalara, çizgilere ya da alanlara uygular.</translation>
    </message>
    <message>
      <source>Apply transformation</source>
      <translation>Dönüşümü uygula</translation>
    </message>
    <message>
      <source>Approximate coordinates of at least one station, with no precision. Not needed where the baseline files have them.</source>
      <translation>En az bir noktanın duyarlık içermeyen yaklaşık koordinatları. Baz dosyalarında varsa gerekmez.</translation>
    </message>
    <message>
      <source>Approximate coordinates, and control points with their precision, where the files have them.</source>
      <translation>Dosyalarda varsa yaklaşık koordinatlar ve duyarlıklarıyla dayanak noktaları.</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Oklar</translation>
    </message>
    <message>
      <source>At the same place as another point, and so left out: {ids}.</source>
      <translation>Başka bir noktayla aynı yerde olduğu için dışarıda bırakıldı: {ids}.</translation>
    </message>
    <message>
      <source>At {ids} the inputs differ by up to {size:.4f} m in a way that their covariances rule out (fixed stations, or a datum that the model does not absorb). That part is not tested.</source>
      <translation>{ids} noktalarında girdiler, kovaryanslarının izin vermediği biçimde {size:.4f} m'ye kadar farklı (sabit noktalar ya da modelin gideremediği bir datum). Bu kısım test edilmez.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Otomatik</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Baz</translation>
    </message>
    <message>
      <source>Baseline plan for Trabzon (Teke and Yalçınkaya)</source>
      <translation>Trabzon için baz planı (Teke ve Yalçınkaya)</translation>
    </message>
    <message>
      <source>Baselines</source>
      <translation>Bazlar</translation>
    </message>
    <message>
      <source>Baselines after</source>
      <translation>Sonraki baz sayısı</translation>
    </message>
    <message>
      <source>Baselines before</source>
      <translation>Önceki baz sayısı</translation>
    </message>
    <message>
      <source>Baselines need their precision along x, y and z: the fields cxx…czz or sx, sy, sz.</source>
      <translation>Bazların x, y ve z yönündeki duyarlığı gerekir: cxx…czz ya da sx, sy, sz alanları.</translation>
    </message>
    <message>
      <source>Baselines of campaign {number}</source>
      <translation>{number}. kampanyanın bazları</translation>
    </message>
    <message>
      <source>Baselines to deformation</source>
      <translation>Bazlardan deformasyona</translation>
    </message>
    <message>
      <source>Baselines to process</source>
      <translation>Değerlendirilecek bazlar</translation>
    </message>
    <message>
      <source>Best fit (λ)</source>
      <translation>En iyi uyum (λ)</translation>
    </message>
    <message>
      <source>Best-fit factor λ</source>
      <translation>En iyi uyum çarpanı λ</translation>
    </message>
    <message>
      <source>Both epochs have their own precision, so SIGMA is not used.</source>
      <translation>İki periyodun da kendi duyarlığı olduğundan SIGMA kullanılmadı.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KRS</translation>
    </message>
    <message>
      <source>CSV, text, SINEX, coordinate list, read, load</source>
      <translation>CSV, metin, SINEX, koordinat listesi, oku, yükle</translation>
    </message>
    <message>
      <source>Campaigns</source>
      <translation>Kampanyalar</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>İptal edildi. Hiçbir şey yazılmadı.</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Aday bazlar</translation>
    </message>
    <message>
      <source>Centroid {axis} (m)</source>
      <translation>Ağırlık merkezi {axis} (m)</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Denetim noktası</translation>
    </message>
    <message>
      <source>Chooses which GNSS baselines to measure, and how precisely, for a wanted precision of the stations.</source>
      <translation>Noktalarda istenen duyarlık için hangi GNSS bazlarının hangi duyarlıkla ölçüleceğini seçer.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Sütunlar</translation>
    </message>
    <message>
      <source>Common point</source>
      <translation>Eşlenik nokta</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Yöntemleri karşılaştır</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Yöntemlerin karşılaştırılması</translation>
    </message>
    <message>
      <source>Confidence ellipses</source>
      <translation>Güven elipsleri</translation>
    </message>
    <message>
      <source>Congruent</source>
      <translation>Eşdeğer</translation>
    </message>
    <message>
      <source>Control</source>
      <translation>Dayanak noktası</translation>
    </message>
    <message>
      <source>Control or approximate coordinates. A station with a precision is weighted control.</source>
      <translation>Dayanak noktaları ya da yaklaşık koordinatlar. Duyarlığı olan nokta, ağırlıklı dayanak noktasıdır.</translation>
    </message>
    <message>
      <source>Control stations need heights. Add them, or adjust as a free network.</source>
      <translation>Dayanak noktalarının yüksekliği olmalıdır. Ekleyin ya da serbest ağ olarak dengeleyin.</translation>
    </message>
    <message>
      <source>Convention</source>
      <translation>Dönüklük tanımı</translation>
    </message>
    <message>
      <source>Convention of the published rotations</source>
      <translation>Yayımlanmış dönüklüklerin tanımı</translation>
    </message>
    <message>
      <source>Convert coordinates</source>
      <translation>Koordinatları çevir</translation>
    </message>
    <message>
      <source>Convert to WGS 84</source>
      <translation>WGS 84'e çevir</translation>
    </message>
    <message>
      <source>Converted points</source>
      <translation>Çevrilmiş noktalar</translation>
    </message>
    <message>
      <source>Converts points and their precision between grid, geographic and geocentric coordinates, and between datums.</source>
      <translation>Noktaları ve duyarlıklarını projeksiyon, coğrafi ve yer merkezli koordinatlar ile datumlar arasında çevirir.</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Koordinat çerçevesi</translation>
    </message>
    <message>
      <source>Coordinate transformation</source>
      <translation>Koordinat dönüşümü</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Koordinatlar</translation>
    </message>
    <message>
      <source>Coordinates and precision must be arrays of numbers.</source>
      <translation>Koordinatlar ve duyarlık sayı dizileri olmalıdır.</translation>
    </message>
    <message>
      <source>Covariance file</source>
      <translation>Kovaryans dosyası</translation>
    </message>
    <message>
      <source>Covariance of the displacements</source>
      <translation>Yer değiştirmelerin kovaryansı</translation>
    </message>
    <message>
      <source>DNA version {version} is not read. Export it as version 3.01.</source>
      <translation>DNA sürümü {version} okunamıyor. 3.01 sürümü olarak dışa aktarın.</translation>
    </message>
    <message>
      <source>DROP_BELOW must be from 0 to below 1, MIN_BASELINES at least 1, and MAX_LENGTH 0 or more.</source>
      <translation>DROP_BELOW en az 0 ve 1'den küçük, MIN_BASELINES en az 1, MAX_LENGTH en az 0 olmalıdır.</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Tarih alanı</translation>
    </message>
    <message>
      <source>Dates such as 14.03.1998 or 1998-03-14, or decimal years. By default date, epoch or tarih.</source>
      <translation>14.03.1998 ya da 1998-03-14 gibi tarihler ya da ondalık yıllar. Varsayılan alan date, epoch ya da tarih.</translation>
    </message>
    <message>
      <source>Datum point</source>
      <translation>Datum noktası</translation>
    </message>
    <message>
      <source>Datum points</source>
      <translation>Datum noktaları</translation>
    </message>
    <message>
      <source>Datum stations</source>
      <translation>Datumu belirleyen noktalar</translation>
    </message>
    <message>
      <source>Deformation</source>
      <translation>Deformasyon</translation>
    </message>
    <message>
      <source>Deformation analysis</source>
      <translation>Deformasyon analizi</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Derece</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Serbestlik derecesi</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Boyut</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Yer değiştirmeler</translation>
    </message>
    <message>
      <source>Displacements, epoch 2 − epoch 1</source>
      <translation>Yer değiştirmeler, 2. periyot − 1. periyot</translation>
    </message>
    <message>
      <source>Duplicate id on one date: {ids}. Remove the repeated rows.</source>
      <translation>Aynı tarihte yinelenen nokta adı: {ids}. Yinelenen satırları silin.</translation>
    </message>
    <message>
      <source>Duplicate id: {ids}. Rename or remove the repeated points.</source>
      <translation>Yinelenen nokta adı: {ids}. Yinelenen noktaları yeniden adlandırın ya da silin.</translation>
    </message>
    <message>
      <source>ED50 map points to sessions</source>
      <translation>ED50 harita noktalarından oturumlara</translation>
    </message>
    <message>
      <source>EPSG defines its parameters by the small-angle matrix. 'Automatic' takes that from 1″ to 100″, and else the exact one.</source>
      <translation>EPSG, parametrelerini küçük açı matrisiyle tanımlar. 'Otomatik', 1″ ile 100″ arasında bunu, dışında kesin matrisi kullanır.</translation>
    </message>
    <message>
      <source>Each Delaunay triangle gets its horizontal principal strains, dilatation, shear and rotation, their standard deviations and a test. Strains are dimensionless, with extension positive. A triangle with an angle under 10° is flagged as a sliver.</source>
      <translation>Her Delaunay üçgeni için yatay asal gerinimler, dilatasyon, kayma ve dönme ile standart sapmaları ve bir test verilir. Gerinimler birimsizdir; uzama pozitiftir. Bir açısı 10°'den küçük üçgen ince üçgen olarak işaretlenir.</translation>
    </message>
    <message>
      <source>Each campaign is imported and adjusted as a free network, and the two are compared with their full covariance matrices. Read the adjustment reports for outliers before you trust the displacements.</source>
      <translation>Her kampanya içe aktarılıp serbest ağ olarak dengelenir; ikisi dolu kovaryans matrisleriyle karşılaştırılır. Yer değiştirmelere güvenmeden önce dengeleme raporlarında uyuşumsuz ölçü olup olmadığına bakın.</translation>
    </message>
    <message>
      <source>Each common point is also predicted from the others. Beyond 200 points, 20 groups are left out in turn. Lengths are metres.</source>
      <translation>Her eşlenik nokta ayrıca diğerlerinden kestirilir. 200 noktadan sonra sırayla 20 grup dışarıda bırakılır. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>Each component of a baseline has to reach a standard deviation of {best:.1f} to {worst:.1f} mm, as listed below.</source>
      <translation>Bir bazın her bileşeni, aşağıda listelendiği gibi {best:.1f} ile {worst:.1f} mm arasında bir standart sapmaya ulaşmalıdır.</translation>
    </message>
    <message>
      <source>Each epoch needs a precision: fields such as sx, sy, sz, a covariance file, or one standard deviation for all. Lengths are metres.</source>
      <translation>Her periyodun duyarlığı gerekir: sx, sy, sz gibi alanlar, bir kovaryans dosyası ya da tümü için tek bir standart sapma. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>Each point with vy = y − line, and its estimated errors ex and ey, in metres.</source>
      <translation>Metre biriminde vy = y − doğru ve kestirilen ex, ey hatalarıyla her nokta.</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Doğu</translation>
    </message>
    <message>
      <source>East of the centre (m)</source>
      <translation>Merkezden doğuya (m)</translation>
    </message>
    <message>
      <source>Enlargement of arrows and ellipses</source>
      <translation>Ok ve elipslerin büyütme oranı</translation>
    </message>
    <message>
      <source>Epoch 1</source>
      <translation>1. periyot</translation>
    </message>
    <message>
      <source>Epoch 2</source>
      <translation>2. periyot</translation>
    </message>
    <message>
      <source>Epoch of the coordinates (year)</source>
      <translation>Koordinatların epoğu (yıl)</translation>
    </message>
    <message>
      <source>Equivalence value</source>
      <translation>Eşdeğerlik değeri</translation>
    </message>
    <message>
      <source>Estimate transformation</source>
      <translation>Dönüşümü kestir</translation>
    </message>
    <message>
      <source>Estimate velocities</source>
      <translation>Hızları kestir</translation>
    </message>
    <message>
      <source>Estimates a transformation from common points when both sets of coordinates have errors.</source>
      <translation>İki sistemin koordinatları da hatalıyken eşlenik noktalardan bir dönüşüm kestirir.</translation>
    </message>
    <message>
      <source>Estimates and tests a velocity for each point from any number of campaigns.</source>
      <translation>Herhangi bir sayıda kampanyadan her nokta için bir hız kestirir ve test eder.</translation>
    </message>
    <message>
      <source>Estimator of variance components</source>
      <translation>Varyans bileşeni kestiricisi</translation>
    </message>
    <message>
      <source>Evaluate plan</source>
      <translation>Planı değerlendir</translation>
    </message>
    <message>
      <source>Every source point in the target system, with its propagated precision.</source>
      <translation>Yayılmış duyarlığıyla, hedef sistemdeki her başlangıç noktası.</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Kesin</translation>
    </message>
    <message>
      <source>Excluded points</source>
      <translation>Dışlanan noktalar</translation>
    </message>
    <message>
      <source>Factor applied to the weights</source>
      <translation>Ağırlıklara uygulanan çarpan</translation>
    </message>
    <message>
      <source>Field schedule</source>
      <translation>Arazi programı</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Dosya</translation>
    </message>
    <message>
      <source>Finds which points moved between two surveys, by how much, and how sure that is.</source>
      <translation>İki ölçme arasında hangi noktaların ne kadar hareket ettiğini ve bunun ne kadar kesin olduğunu bulur.</translation>
    </message>
    <message>
      <source>Fit line</source>
      <translation>Doğru uydur</translation>
    </message>
    <message>
      <source>Fits the line y = intercept + slope · x through points that have errors in both coordinates.</source>
      <translation>İki koordinatı da hatalı noktalardan y = sabit + eğim · x doğrusunu geçirir.</translation>
    </message>
    <message>
      <source>Fits the same points by every method, to show whether total least squares matters for them.</source>
      <translation>Toplam en küçük karelerin fark yaratıp yaratmadığını göstermek için aynı noktaları her yöntemle dengeler.</translation>
    </message>
    <message>
      <source>Fixed stations</source>
      <translation>Sabit noktalar</translation>
    </message>
    <message>
      <source>Fixed stations need coordinates. Give them as the stations layer.</source>
      <translation>Sabit noktaların koordinatları gerekir. Bunları ağ noktaları katmanı olarak verin.</translation>
    </message>
    <message>
      <source>For an epoch that has no precision of its own, such as 0.005 for 5 mm. The tests are only as good as this figure.</source>
      <translation>Kendi duyarlığı olmayan periyot için; örneğin 5 mm için 0.005. Testler ancak bu değer kadar güvenilirdir.</translation>
    </message>
    <message>
      <source>For baselines with no sigma or weight.</source>
      <translation>sigma ya da weight değeri olmayan bazlar için.</translation>
    </message>
    <message>
      <source>Form of the published rotation</source>
      <translation>Yayımlanmış dönüklüğün biçimi</translation>
    </message>
    <message>
      <source>Free network: minimum trace over</source>
      <translation>Serbest ağ: iz minimum koşulundaki noktalar</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Başlangıç</translation>
    </message>
    <message>
      <source>From 2 up, no single baseline holds the network together either.</source>
      <translation>2 ve üzerinde ağ hiçbir yerde tek bir baza da bağlı kalmaz.</translation>
    </message>
    <message>
      <source>From an ED50 map to a field schedule</source>
      <translation>ED50 haritasından arazi programına</translation>
    </message>
    <message>
      <source>From points on an ED50 map to a GNSS field schedule.</source>
      <translation>ED50 haritasındaki noktalardan GNSS arazi programına.</translation>
    </message>
    <message>
      <source>From the data</source>
      <translation>Veriden</translation>
    </message>
    <message>
      <source>From two campaigns of GNSS baselines to tested displacements.</source>
      <translation>İki kampanyanın GNSS bazlarından test edilmiş yer değiştirmelere.</translation>
    </message>
    <message>
      <source>GNSS baseline plan</source>
      <translation>GNSS baz planı</translation>
    </message>
    <message>
      <source>GNSS network adjustment</source>
      <translation>GNSS ağı dengelemesi</translation>
    </message>
    <message>
      <source>GNSS networks</source>
      <translation>GNSS ağları</translation>
    </message>
    <message>
      <source>GNSS, GPS, least squares, free network, adjustment, outliers, error ellipses</source>
      <translation>GNSS, GPS, en küçük kareler, serbest ağ, dengeleme, uyuşumsuz ölçü, hata elipsleri</translation>
    </message>
    <message>
      <source>GNSS, GPS, pre-analysis, reliability, redundancy, error ellipsoid, survey plan</source>
      <translation>GNSS, GPS, ön analiz, güvenirlik, fazla ölçü payı, hata elipsoidi, ölçü planı</translation>
    </message>
    <message>
      <source>GNSS, GPS, schedule, receivers, field work, independent baselines</source>
      <translation>GNSS, GPS, program, alıcılar, arazi çalışması, bağımsız bazlar</translation>
    </message>
    <message>
      <source>GNSS, GPS, second-order design, criterion matrix, Taylor-Karman, survey plan, optimize</source>
      <translation>GNSS, GPS, ikinci derece tasarım, ölçüt matrisi, Taylor-Karman, ölçü planı, optimizasyon</translation>
    </message>
    <message>
      <source>GNSS, GPS, vectors, Trimble, DynAdjust, DynaML, RTKLIB, CSV</source>
      <translation>GNSS, GPS, vektörler, Trimble, DynAdjust, DynaML, RTKLIB, CSV</translation>
    </message>
    <message>
      <source>Generalised TLS</source>
      <translation>Genelleştirilmiş TEKK</translation>
    </message>
    <message>
      <source>Generalised normal equations</source>
      <translation>Genelleştirilmiş normal denklemler</translation>
    </message>
    <message>
      <source>GeoTLS examples</source>
      <translation>GeoTLS örnekleri</translation>
    </message>
    <message>
      <source>GeoTLS needs Python packages that are missing: {names}. Install {system} with your system's package manager, or with the OSGeo4W setup on Windows, and restart QGIS.</source>
      <translation>GeoTLS için gereken şu Python paketleri eksik: {names}. Sisteminizin paket yöneticisiyle ya da Windows'ta OSGeo4W kurulumuyla {system} paketlerini kurun ve QGIS'i yeniden başlatın.</translation>
    </message>
    <message>
      <source>Geocentric x y z and their precision, which includes the variance factor; se sn su along east, north and up.</source>
      <translation>Yer merkezli x y z ve varyans faktörünü içeren duyarlıkları; doğu, kuzey ve düşey yönünde se sn su.</translation>
    </message>
    <message>
      <source>Geoid raster</source>
      <translation>Jeoit rasteri</translation>
    </message>
    <message>
      <source>Geoid undulation N (m)</source>
      <translation>Jeoit yüksekliği N (m)</translation>
    </message>
    <message>
      <source>Give either a file or a folder.</source>
      <translation>Ya bir dosya ya da bir klasör verin.</translation>
    </message>
    <message>
      <source>Give either a transformation file or published parameters.</source>
      <translation>Ya bir dönüşüm dosyası ya da yayımlanmış parametreler verin.</translation>
    </message>
    <message>
      <source>Give standard deviations or a covariance, not both.</source>
      <translation>Standart sapmaları ya da kovaryansı verin; ikisini birden değil.</translation>
    </message>
    <message>
      <source>Give the undulation or a geoid raster, not both.</source>
      <translation>Jeoit yüksekliğini ya da jeoit rasterini verin; ikisini birden değil.</translation>
    </message>
    <message>
      <source>Gives the precision and reliability of a baseline plan that you drew or edited.</source>
      <translation>Çizdiğiniz ya da düzenlediğiniz bir baz planının duyarlığını ve güvenirliğini verir.</translation>
    </message>
    <message>
      <source>Global criterion</source>
      <translation>Global ölçüt</translation>
    </message>
    <message>
      <source>Global test of the reference points</source>
      <translation>Referans noktalarının global testi</translation>
    </message>
    <message>
      <source>Gon</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>Greatest length of a baseline (m)</source>
      <translation>En büyük baz uzunluğu (m)</translation>
    </message>
    <message>
      <source>Grown from a minimal subset</source>
      <translation>En küçük alt kümeden büyütüldü</translation>
    </message>
    <message>
      <source>Guarantee</source>
      <translation>Güvenceli</translation>
    </message>
    <message>
      <source>Gürpınar landslide (Akyılmaz et al. 2007; the 5 mm precision is our assumption)</source>
      <translation>Gürpınar heyelanı (Akyılmaz vd. 2007; 5 mm duyarlık bizim varsayımımızdır)</translation>
    </message>
    <message>
      <source>Heights alone cannot be drawn on a map.</source>
      <translation>Yalnız yükseklikler haritada çizilemez.</translation>
    </message>
    <message>
      <source>Heights alone have no place on a map, so the arrows and ellipses are tables.</source>
      <translation>Yalnız yüksekliklerin haritada yeri olmadığından oklar ve elipsler tablo olarak verildi.</translation>
    </message>
    <message>
      <source>Heights change with the datum. The operation and its accuracy in metres are named, and a ballpark operation, which can be 100 m off, is never taken unasked. Geocentric points are drawn at their longitude and latitude, and keep x, y, z as fields.</source>
      <translation>Yükseklikler datumla birlikte değişir. İşlem ve metre biriminde doğruluğu bildirilir; 100 m hatalı olabilen kaba (ballpark) işlem istenmedikçe kullanılmaz. Yer merkezli noktalar boylam ve enlemlerinde çizilir; x, y, z alan olarak korunur.</translation>
    </message>
    <message>
      <source>Heights only</source>
      <translation>Yalnız yükseklik</translation>
    </message>
    <message>
      <source>Helmert, datum, similarity, affine, total least squares, TLS, Bursa-Wolf, seven parameters</source>
      <translation>Helmert, datum, benzerlik, afin, toplam en küçük kareler, TEKK, Bursa-Wolf, yedi parametre</translation>
    </message>
    <message>
      <source>Helmert, seven parameters, Molodensky-Badekas, inverse, datum shift, parcels</source>
      <translation>Helmert, yedi parametre, Molodensky-Badekas, ters, datum kayıklığı, parseller</translation>
    </message>
    <message>
      <source>Horizontal movement with {level:g} % confidence ellipses, enlarged {scale:g} times.</source>
      <translation>%{level:g} güven elipsleriyle yatay hareket; {scale:g} kat büyütülmüştür.</translation>
    </message>
    <message>
      <source>Horizontal residuals, target − transformed source, enlarged {scale:g} times.</source>
      <translation>Yatay düzeltmeler, hedef − dönüştürülmüş başlangıç; {scale:g} kat büyütülmüştür.</translation>
    </message>
    <message>
      <source>How epoch 2 is fitted onto epoch 1. The tests count the errors of both epochs with every method.</source>
      <translation>2. periyodun 1. periyoda nasıl dönüştürüleceği. Testler her yöntemde iki periyodun hatalarını da hesaba katar.</translation>
    </message>
    <message>
      <source>How many observe at the same time.</source>
      <translation>Aynı anda gözlem yapan alıcı sayısı.</translation>
    </message>
    <message>
      <source>How many times larger than life they are drawn. With 0 it is chosen to suit the network.</source>
      <translation>Gerçekte olduklarından kaç kat büyük çizilecekleri. 0 verilirse ağa uygun bir değer seçilir.</translation>
    </message>
    <message>
      <source>How the stable points are found among the reference points. The largest congruent set also works where many points slid together.</source>
      <translation>Durağan noktaların referans noktaları arasından nasıl bulunacağı. En büyük eşdeğer küme, birçok nokta birlikte kaydığında da işe yarar.</translation>
    </message>
    <message>
      <source>How the stable points were found</source>
      <translation>Durağan noktalar nasıl bulundu</translation>
    </message>
    <message>
      <source>How the weights are kept from being negative.</source>
      <translation>Ağırlıkların negatif çıkmasının nasıl önleneceği.</translation>
    </message>
    <message>
      <source>Ids are needed to follow each point through the campaigns. Pick the id field.</source>
      <translation>Her noktayı kampanyalar boyunca izlemek için nokta adları gerekir. Nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>Ids, separated by commas, that stay out of the fit and are shown as check points.</source>
      <translation>Dengelemeye katılmayıp denetim noktası olarak gösterilecek noktaların virgülle ayrılmış adları.</translation>
    </message>
    <message>
      <source>Import baselines</source>
      <translation>Bazları içe aktar</translation>
    </message>
    <message>
      <source>Import campaign {number}</source>
      <translation>{number}. kampanyayı içe aktar</translation>
    </message>
    <message>
      <source>Import points</source>
      <translation>Noktaları içe aktar</translation>
    </message>
    <message>
      <source>In metres, in the order of the coordinates. By default sx sy sz, se sn su, wx wy wz or cxx…czz.</source>
      <translation>Metre biriminde, koordinatların sırasıyla. Varsayılan sx sy sz, se sn su, wx wy wz ya da cxx…czz.</translation>
    </message>
    <message>
      <source>In space, points with a CRS are first taken to geocentric coordinates, so the result is a datum transformation. With no precision on either side all weights are 1; with precision on one side only, the other is error-free. Lengths are metres.</source>
      <translation>Uzayda, KRS'si olan noktalar önce yer merkezli koordinatlara çevrilir; böylece sonuç bir datum dönüşümü olur. İki tarafta da duyarlık yoksa tüm ağırlıklar 1'dir; yalnız bir tarafta varsa diğeri hatasız sayılır. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>In the position vector convention a positive angle turns the points anticlockwise; the coordinate frame convention turns the axes. The angles are exact: in space, the position vector matrix is Rx·Ry·Rz, as in PROJ with +exact.</source>
      <translation>Konum vektörü tanımında pozitif açı noktaları saat yönünün tersine döndürür; koordinat çerçevesi tanımı eksenleri döndürür. Açılar kesindir: uzayda konum vektörü matrisi, +exact ile PROJ'da olduğu gibi Rx·Ry·Rz'dir.</translation>
    </message>
    <message>
      <source>In the set</source>
      <translation>Kümedeki nokta</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Girdiler ve ayarlar</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Sabit terim</translation>
    </message>
    <message>
      <source>Inverse</source>
      <translation>Ters dönüşüm</translation>
    </message>
    <message>
      <source>It leads from a station to itself.</source>
      <translation>Bir noktadan yine kendisine gidiyor.</translation>
    </message>
    <message>
      <source>Iterations</source>
      <translation>İterasyon sayısı</translation>
    </message>
    <message>
      <source>Its covariance is not positive definite.</source>
      <translation>Kovaryansı pozitif tanımlı değil.</translation>
    </message>
    <message>
      <source>Its vector is not a usable number.</source>
      <translation>Vektörü kullanılabilir bir sayı değil.</translation>
    </message>
    <message>
      <source>Largest congruent set</source>
      <translation>En büyük eşdeğer küme</translation>
    </message>
    <message>
      <source>Largest difference</source>
      <translation>En büyük fark</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Katman</translation>
    </message>
    <message>
      <source>Least number of baselines at a station</source>
      <translation>Bir noktadaki en az baz sayısı</translation>
    </message>
    <message>
      <source>Least squares</source>
      <translation>En küçük kareler</translation>
    </message>
    <message>
      <source>Least squares takes x as error-free. Orthogonal regression gives all coordinates the same weight.</source>
      <translation>En küçük kareler x'i hatasız sayar. Ortogonal regresyon tüm koordinatlara aynı ağırlığı verir.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Uzunluk</translation>
    </message>
    <message>
      <source>Levelling of a building (simulated)</source>
      <translation>Bir binanın nivelmanı (simülasyon)</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Sınır</translation>
    </message>
    <message>
      <source>Limit of the global test</source>
      <translation>Global testin sınır değeri</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Doğru</translation>
    </message>
    <message>
      <source>Links and checks added</source>
      <translation>Bağlantı ve denetim bazları eklendi</translation>
    </message>
    <message>
      <source>Lower bound on the number of sessions</source>
      <translation>Oturum sayısının alt sınırı</translation>
    </message>
    <message>
      <source>MDB is the smallest blunder that the adjustment's test finds in 80 % of cases.</source>
      <translation>MDB, dengeleme testinin %80 olasılıkla bulduğu en küçük kaba hatadır.</translation>
    </message>
    <message>
      <source>Makes a point layer from a coordinate list or a SINEX file.</source>
      <translation>Bir koordinat listesinden ya da SINEX dosyasından nokta katmanı oluşturur.</translation>
    </message>
    <message>
      <source>Matrix, row {row}, column {column}</source>
      <translation>Matris, satır {row}, sütun {column}</translation>
    </message>
    <message>
      <source>Measured only once, and so left out: {ids}.</source>
      <translation>Yalnız bir kez ölçüldüğü için dışarıda bırakıldı: {ids}.</translation>
    </message>
    <message>
      <source>Megabytes in {name}</source>
      <translation>{name} dosyasının megabayt boyutu</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Yöntem</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Yöntemler</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Dönüşüm modeli</translation>
    </message>
    <message>
      <source>Molodensky-Badekas: target = centroid + translation + matrix · (source − centroid).</source>
      <translation>Molodensky-Badekas: hedef = ağırlık merkezi + öteleme + matris · (başlangıç − ağırlık merkezi).</translation>
    </message>
    <message>
      <source>More than {count} observations fail the outlier test. The rest were tested together, so a sound neighbour of a blunder may be flagged with it.</source>
      <translation>{count} ölçüden fazlası uyuşumsuz çıktı. Kalanlar birlikte test edildiğinden, kaba hatalı bir ölçünün sağlam komşusu da işaretlenmiş olabilir.</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>Hareketli</translation>
    </message>
    <message>
      <source>Moved: {ids}</source>
      <translation>Hareket edenler: {ids}</translation>
    </message>
    <message>
      <source>Names for the columns, in place of the file's header, such as id,y,x,z. x is east and y is north.</source>
      <translation>Dosyanın başlığı yerine sütun adları; örneğin id,y,x,z. x doğu (sağa), y kuzeydir (yukarı).</translation>
    </message>
    <message>
      <source>Near-zero weights removed</source>
      <translation>Sıfıra yakın ağırlıklar çıkarıldı</translation>
    </message>
    <message>
      <source>Neither input has ids, so the points are matched by row.</source>
      <translation>İki girdide de nokta adı olmadığından noktalar satır sırasına göre eşlendi.</translation>
    </message>
    <message>
      <source>No GNSS baselines were found.</source>
      <translation>GNSS bazı bulunamadı.</translation>
    </message>
    <message>
      <source>No baseline fails the outlier test at α = {alpha:g}.</source>
      <translation>α = {alpha:g} düzeyinde uyuşumsuz baz yok.</translation>
    </message>
    <message>
      <source>No change</source>
      <translation>Değişiklik yok</translation>
    </message>
    <message>
      <source>No congruent set was found among the reference points ({ids}): they moved, are too few to check each other, or their precision is too optimistic. Add reference points, check the precision, or trust them all.</source>
      <translation>Referans noktaları ({ids}) arasında eşdeğer küme bulunamadı: hareket etmişler, birbirini denetleyemeyecek kadar azlar ya da duyarlıkları fazla iyimser. Referans noktası ekleyin, duyarlığı denetleyin ya da tümüne güvenin.</translation>
    </message>
    <message>
      <source>No coordinates were found among the fields {fields}. Pick one to three different fields, or name them x, y, z.</source>
      <translation>{fields} alanları arasında koordinat bulunamadı. Bir ile üç arasında farklı alan seçin ya da alanları x, y, z olarak adlandırın.</translation>
    </message>
    <message>
      <source>No point fails the outlier test at α = {alpha:g}.</source>
      <translation>α = {alpha:g} düzeyinde uyuşumsuz nokta yok.</translation>
    </message>
    <message>
      <source>No point moved significantly.</source>
      <translation>Hiçbir nokta anlamlı hareket etmedi.</translation>
    </message>
    <message>
      <source>No point was measured on two dates. Check the id and date fields.</source>
      <translation>İki ayrı tarihte ölçülmüş nokta yok. Nokta adı ve tarih alanlarını denetleyin.</translation>
    </message>
    <message>
      <source>No significant movement</source>
      <translation>Anlamlı hareket yok</translation>
    </message>
    <message>
      <source>No significant strain</source>
      <translation>Anlamlı gerinim yok</translation>
    </message>
    <message>
      <source>No station coordinates were given, so the network's position is arbitrary, and east, north and up are not known. Give one station's approximate coordinates to place it.</source>
      <translation>Nokta koordinatı verilmediğinden ağın konumu keyfidir; doğu, kuzey ve düşey yönleri bilinmez. Ağı yerine oturtmak için bir noktanın yaklaşık koordinatlarını verin.</translation>
    </message>
    <message>
      <source>Non-negative least squares</source>
      <translation>Negatif olmayan en küçük kareler</translation>
    </message>
    <message>
      <source>None of the {count} points moved significantly.</source>
      <translation>{count} noktanın hiçbiri anlamlı hareket etmedi.</translation>
    </message>
    <message>
      <source>None of these stations is on a baseline ({ids}). Pick the id field.</source>
      <translation>Bu noktaların hiçbiri bir baz üzerinde değil ({ids}). Nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Kuzey</translation>
    </message>
    <message>
      <source>North of the centre (m)</source>
      <translation>Merkezden kuzeye (m)</translation>
    </message>
    <message>
      <source>Not checked by others</source>
      <translation>Diğerlerince denetlenmiyor</translation>
    </message>
    <message>
      <source>Not significant</source>
      <translation>Anlamlı değil</translation>
    </message>
    <message>
      <source>Notes on the inputs</source>
      <translation>Girdilere ilişkin notlar</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Hiçbir şey</translation>
    </message>
    <message>
      <source>Nothing checks these baselines, so a blunder in them would go unnoticed: {ids}.</source>
      <translation>Şu bazlar denetlenmiyor; içlerindeki bir kaba hata fark edilmez: {ids}.</translation>
    </message>
    <message>
      <source>Number of baselines</source>
      <translation>Baz sayısı</translation>
    </message>
    <message>
      <source>Number of receivers</source>
      <translation>Alıcı sayısı</translation>
    </message>
    <message>
      <source>Number of sessions</source>
      <translation>Oturum sayısı</translation>
    </message>
    <message>
      <source>Observing sessions</source>
      <translation>Gözlem oturumları</translation>
    </message>
    <message>
      <source>Of a coordinate difference between stations 1 km apart. It grows with the square root of the distance.</source>
      <translation>Aralarında 1 km olan iki noktanın koordinat farkı için. Uzaklığın kareköküyle büyür.</translation>
    </message>
    <message>
      <source>Of that adjustment. Unless both epochs have them, the precision is taken as known.</source>
      <translation>O dengelemenin serbestlik derecesi. İki periyot için de verilmedikçe duyarlık biliniyor sayılır.</translation>
    </message>
    <message>
      <source>Of the adjustment that gave the precision, which includes it already. By default from the covariance file.</source>
      <translation>Duyarlığı veren dengelemenin varyans faktörü; duyarlık bunu zaten içerir. Varsayılan olarak kovaryans dosyasından alınır.</translation>
    </message>
    <message>
      <source>Offsets from the first position in mm, with one standard deviation, the fitted line and its {level:g} % confidence band.</source>
      <translation>İlk konumdan mm biriminde farklar; bir standart sapma, uydurulan doğru ve %{level:g} güven bandıyla.</translation>
    </message>
    <message>
      <source>On no baseline, and so left out: {ids}.</source>
      <translation>Hiçbir baz üzerinde olmadığı için dışarıda bırakıldı: {ids}.</translation>
    </message>
    <message>
      <source>One to three fields in the order x (east or longitude), y (north or latitude), z. By default the geometry, else recognised columns.</source>
      <translation>x (sağa ya da boylam), y (yukarı ya da enlem), z sırasıyla bir ile üç arasında alan. Varsayılan olarak geometri, yoksa tanınan sütunlar.</translation>
    </message>
    <message>
      <source>Only in {name}: {ids}.</source>
      <translation>Yalnız {name} içinde: {ids}.</translation>
    </message>
    <message>
      <source>Only the {count} most notable points are drawn.</source>
      <translation>Yalnız en dikkat çekici {count} nokta çizilmiştir.</translation>
    </message>
    <message>
      <source>Only {stable} of {count} reference points agree with each other. If more should be stable, the stated precision is too optimistic.</source>
      <translation>{count} referans noktasından yalnız {stable} tanesi birbiriyle uyuşuyor. Daha fazlasının durağan olması gerekiyorsa verilen duyarlık fazla iyimserdir.</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>İşlem</translation>
    </message>
    <message>
      <source>Operation: {name}. Accuracy: {accuracy}.</source>
      <translation>İşlem: {name}. Doğruluk: {accuracy}.</translation>
    </message>
    <message>
      <source>Optimise baselines</source>
      <translation>Bazları optimize et</translation>
    </message>
    <message>
      <source>Or a folder</source>
      <translation>Ya da bir klasör</translation>
    </message>
    <message>
      <source>Or published parameters</source>
      <translation>Ya da yayımlanmış parametreler</translation>
    </message>
    <message>
      <source>Orthogonal regression</source>
      <translation>Ortogonal regresyon</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Uyuşumsuz</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Uyuşumsuzlar</translation>
    </message>
    <message>
      <source>Outliers: {ids}. They are still in the adjustment; remove or measure them again.</source>
      <translation>Uyuşumsuz: {ids}. Bunlar hâlâ dengelemede; çıkarın ya da yeniden ölçün.</translation>
    </message>
    <message>
      <source>Outliers: {ids}. They are still in the fit; exclude them and run again.</source>
      <translation>Uyuşumsuz: {ids}. Bunlar hâlâ dengelemede; dışlayıp yeniden çalıştırın.</translation>
    </message>
    <message>
      <source>Outside the area for which the operation is meant: {ids}.</source>
      <translation>İşlemin geçerli olduğu bölgenin dışında: {ids}.</translation>
    </message>
    <message>
      <source>PROJ cannot compute with the CRS {crs}.</source>
      <translation>PROJ, {crs} KRS'siyle hesap yapamıyor.</translation>
    </message>
    <message>
      <source>PROJ has no real operation from {source} to {target} for this area, and a ballpark one can be 100 m off or more. Estimate a transformation from common points and give its file, convert to WGS 84 instead, or allow ballpark operations.</source>
      <translation>PROJ'da bu bölge için {source} sisteminden {target} sistemine gerçek bir işlem yok; kaba (ballpark) işlem ise 100 m ya da daha fazla hatalı olabilir. Eşlenik noktalardan bir dönüşüm kestirip dosyasını verin, bunun yerine WGS 84'e çevirin ya da kaba işlemlere izin verin.</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ dizgisi</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parametre</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametreler</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Ölçü planı</translation>
    </message>
    <message>
      <source>Plan sessions</source>
      <translation>Oturumları planla</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>Düzlem</translation>
    </message>
    <message>
      <source>Plane network of a dam (simulated)</source>
      <translation>Bir barajın yatay ağı (simülasyon)</translation>
    </message>
    <message>
      <source>Planned</source>
      <translation>Planlanan</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Nokta</translation>
    </message>
    <message>
      <source>Point left out</source>
      <translation>Dışarıda bırakılan nokta</translation>
    </message>
    <message>
      <source>Point number {row} has no id. Give it one.</source>
      <translation>{row}. noktanın adı yok. Bir ad verin.</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Noktalar</translation>
    </message>
    <message>
      <source>Points are matched by id. The stable points are found by congruence tests, epoch 2 is transformed onto epoch 1 through them, and each displacement is tested against its own covariance.</source>
      <translation>Noktalar adlarıyla eşlenir. Durağan noktalar eşdeğerlik testleriyle bulunur, 2. periyot bu noktalarla 1. periyoda dönüştürülür ve her yer değiştirme kendi kovaryansıyla test edilir.</translation>
    </message>
    <message>
      <source>Points that moved</source>
      <translation>Hareket eden noktalar</translation>
    </message>
    <message>
      <source>Points times campaigns</source>
      <translation>Nokta sayısı çarpı kampanya sayısı</translation>
    </message>
    <message>
      <source>Points to exclude</source>
      <translation>Dışlanacak noktalar</translation>
    </message>
    <message>
      <source>Points whose motion is not steady</source>
      <translation>Hareketi düzgün olmayan noktalar</translation>
    </message>
    <message>
      <source>Points, lines, polygons or a table of coordinates.</source>
      <translation>Noktalar, çizgiler, alanlar ya da bir koordinat tablosu.</translation>
    </message>
    <message>
      <source>Pooled variance factor</source>
      <translation>Ortak varyans faktörü</translation>
    </message>
    <message>
      <source>Pooling needs the variance factor and degrees of freedom of both epochs, so the precision is taken as known.</source>
      <translation>Ortak varyans için iki periyodun da varyans faktörü ve serbestlik derecesi gerekir; bu yüzden duyarlık biliniyor sayıldı.</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Konum vektörü</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Duyarlık</translation>
    </message>
    <message>
      <source>Precision of the stations</source>
      <translation>Noktaların duyarlığı</translation>
    </message>
    <message>
      <source>Process only the listed baselines: the others of a session depend on them.</source>
      <translation>Yalnız listelenen bazları değerlendirin: oturumun diğer bazları bunlara bağımlıdır.</translation>
    </message>
    <message>
      <source>Published parameters are 3, 7 or 10 numbers (tx,ty,tz, then rx,ry,rz,s, then the centroid), but {count} were given. Separate them with commas, and use a decimal point.</source>
      <translation>Yayımlanmış parametreler 3, 7 ya da 10 sayıdır (tx,ty,tz, sonra rx,ry,rz,s, sonra ağırlık merkezi); ancak {count} sayı verildi. Sayıları virgülle ayırın ve ondalık işareti olarak nokta kullanın.</translation>
    </message>
    <message>
      <source>Radians</source>
      <translation>Radyan</translation>
    </message>
    <message>
      <source>Ratio of along to across</source>
      <translation>Boyuna / enine oranı</translation>
    </message>
    <message>
      <source>Reads GNSS baselines from CSV, Trimble Data Exchange, DynAdjust (DNA and DynaML) and RTKLIB .pos files.</source>
      <translation>GNSS bazlarını CSV, Trimble Data Exchange, DynAdjust (DNA ve DynaML) ve RTKLIB .pos dosyalarından okur.</translation>
    </message>
    <message>
      <source>Receiver precision, constant part (mm)</source>
      <translation>Alıcı duyarlığı, sabit kısım (mm)</translation>
    </message>
    <message>
      <source>Receiver precision, part by length (ppm)</source>
      <translation>Alıcı duyarlığı, uzunluğa bağlı kısım (ppm)</translation>
    </message>
    <message>
      <source>Receiver {number}</source>
      <translation>{number}. alıcı</translation>
    </message>
    <message>
      <source>Receivers move {moves} times after the first session.</source>
      <translation>İlk oturumdan sonra alıcılar {moves} kez taşınır.</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Fazla ölçü payı</translation>
    </message>
    <message>
      <source>Reference points</source>
      <translation>Referans noktaları</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>Çıkarıldı</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapor</translation>
    </message>
    <message>
      <source>Report on campaign {number}</source>
      <translation>{number}. kampanyanın raporu</translation>
    </message>
    <message>
      <source>Report on the plan</source>
      <translation>Plan raporu</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Düzeltme</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Düzeltmeler</translation>
    </message>
    <message>
      <source>Residuals and estimated errors</source>
      <translation>Düzeltmeler ve kestirilen hatalar</translation>
    </message>
    <message>
      <source>Residuals, adjusted − observed</source>
      <translation>Düzeltmeler, dengeli − ölçülen</translation>
    </message>
    <message>
      <source>Residuals, target − transformed source. Diamonds are outliers.</source>
      <translation>Düzeltmeler, hedef − dönüştürülmüş başlangıç. Karolar uyuşumsuz noktalardır.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Sonuç</translation>
    </message>
    <message>
      <source>Rigid (shift and rotation)</source>
      <translation>Rijit (öteleme ve dönüklük)</translation>
    </message>
    <message>
      <source>Rotations</source>
      <translation>Dönüklükler</translation>
    </message>
    <message>
      <source>Rows of a dense part of the network</source>
      <translation>Ağın dolu bir bölümünün satır sayısı</translation>
    </message>
    <message>
      <source>Rows of a full covariance matrix</source>
      <translation>Dolu kovaryans matrisinin satır sayısı</translation>
    </message>
    <message>
      <source>SOLUTION/ESTIMATE lacks station coordinates. {ids}</source>
      <translation>SOLUTION/ESTIMATE bloğunda nokta koordinatları eksik. {ids}</translation>
    </message>
    <message>
      <source>Scale (ppm)</source>
      <translation>Ölçek (ppm)</translation>
    </message>
    <message>
      <source>Scaled, as delivered</source>
      <translation>Ölçeklenmiş son plan</translation>
    </message>
    <message>
      <source>Scaling of the weights</source>
      <translation>Ağırlıkların ölçeklenmesi</translation>
    </message>
    <message>
      <source>Search for stable points</source>
      <translation>Durağan noktaların aranması</translation>
    </message>
    <message>
      <source>Separators, decimal commas, the code page, titles and English or Turkish headers are recognised, and ids stay as they are spelled. The log says what was taken from where. Lengths are metres unless a header says otherwise, as in 'sx (mm)'.</source>
      <translation>Ayırıcılar, ondalık virgül, kod sayfası, üst yazılar ve İngilizce ya da Türkçe başlıklar tanınır; nokta adları yazıldığı gibi kalır. Neyin nereden alındığı günlükte yazar. Başlıkta 'sx (mm)' gibi başka bir birim yoksa uzunluklar metredir.</translation>
    </message>
    <message>
      <source>Session</source>
      <translation>Oturum</translation>
    </message>
    <message>
      <source>Session {number}</source>
      <translation>{number}. oturum</translation>
    </message>
    <message>
      <source>Sessions</source>
      <translation>Oturumlar</translation>
    </message>
    <message>
      <source>Sessions: {count}. Lower bound: {bound}.</source>
      <translation>Oturum sayısı: {count}. Alt sınır: {bound}.</translation>
    </message>
    <message>
      <source>Share below which a weight is dropped</source>
      <translation>Ağırlığın çıkarılacağı oran sınırı</translation>
    </message>
    <message>
      <source>Shows where the ground is stretched or squeezed, from the displacements of a deformation analysis.</source>
      <translation>Bir deformasyon analizinin yer değiştirmelerinden, zeminin nerede gerildiğini ya da sıkıştığını gösterir.</translation>
    </message>
    <message>
      <source>Significance level</source>
      <translation>Yanılma olasılığı</translation>
    </message>
    <message>
      <source>Significant strain</source>
      <translation>Anlamlı gerinim</translation>
    </message>
    <message>
      <source>Similarity (Helmert)</source>
      <translation>Benzerlik (Helmert)</translation>
    </message>
    <message>
      <source>Sliver: too thin to trust</source>
      <translation>İnce üçgen: güvenilmez</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Eğim</translation>
    </message>
    <message>
      <source>Small-angle</source>
      <translation>Küçük açı</translation>
    </message>
    <message>
      <source>Some baselines are correlated with each other. Ask for the covariance file, and give it to the adjustment.</source>
      <translation>Bazı bazlar birbiriyle korelasyonlu. Kovaryans dosyasını isteyin ve dengelemeye verin.</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Başlangıç sistemi noktaları</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Uzay</translation>
    </message>
    <message>
      <source>Splits a baseline plan into as few observing sessions as it can find.</source>
      <translation>Bir baz planını bulabildiği en az sayıda gözlem oturumuna böler.</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standart sapma</translation>
    </message>
    <message>
      <source>Standard deviation of a coordinate (m)</source>
      <translation>Bir koordinatın standart sapması (m)</translation>
    </message>
    <message>
      <source>Standard deviations in the free datum. a, b and c are the semi-axes of the error ellipsoid.</source>
      <translation>Serbest datumda standart sapmalar. a, b ve c hata elipsoidinin yarı eksenleridir.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Ağ noktası</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Ağ noktaları</translation>
    </message>
    <message>
      <source>Stations need three coordinates, or two and a CRS.</source>
      <translation>Ağ noktaları için üç koordinat ya da iki koordinat ve bir KRS gerekir.</translation>
    </message>
    <message>
      <source>Stations with several solutions are named with their point code and solution: {ids}.</source>
      <translation>Birden çok çözümü olan noktalar, nokta kodu ve çözüm numarasıyla adlandırıldı: {ids}.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Adım</translation>
    </message>
    <message>
      <source>Steps of the optimisation</source>
      <translation>Optimizasyon adımları</translation>
    </message>
    <message>
      <source>Stepwise removal</source>
      <translation>Adım adım çıkarma</translation>
    </message>
    <message>
      <source>Stepwise removal alone keeps {count} points.</source>
      <translation>Yalnız adım adım çıkarmayla {count} nokta kalır.</translation>
    </message>
    <message>
      <source>Strain</source>
      <translation>Gerinim</translation>
    </message>
    <message>
      <source>Strain analysis</source>
      <translation>Gerinim analizi</translation>
    </message>
    <message>
      <source>Strain needs at least three points that do not lie on a line.</source>
      <translation>Gerinim için bir doğru üzerinde olmayan en az üç nokta gerekir.</translation>
    </message>
    <message>
      <source>Strain needs horizontal displacements. Analyse the deformation in the plane or in space.</source>
      <translation>Gerinim için yatay yer değiştirmeler gerekir. Deformasyonu düzlemde ya da uzayda analiz edin.</translation>
    </message>
    <message>
      <source>Such as EPSG:4978 for WGS 84 geocentric.</source>
      <translation>Örneğin yer merkezli WGS 84 için EPSG:4978.</translation>
    </message>
    <message>
      <source>T steady</source>
      <translation>T düzgün</translation>
    </message>
    <message>
      <source>T tests the velocity against zero. T steady tests the positions against a straight line in time.</source>
      <translation>T, hızı sıfıra karşı test eder. T düzgün, konumları zamanda bir doğruya karşı test eder.</translation>
    </message>
    <message>
      <source>TLS</source>
      <translation>TEKK</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Hedef KRS</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Hedef sistem noktaları</translation>
    </message>
    <message>
      <source>The CRS of the coordinates, where the layer has none or they come from fields.</source>
      <translation>Katmanın KRS'si yoksa ya da koordinatlar alanlardan geliyorsa koordinatların KRS'si.</translation>
    </message>
    <message>
      <source>The CRS of the coordinates. Geocentric ones are recognised without it.</source>
      <translation>Koordinatların KRS'si. Yer merkezli koordinatlar bu olmadan da tanınır.</translation>
    </message>
    <message>
      <source>The CRS of the result. By default the transformation file's; published parameters give geocentric coordinates.</source>
      <translation>Sonucun KRS'si. Varsayılan, dönüşüm dosyasındakidir; yayımlanmış parametreler yer merkezli koordinat verir.</translation>
    </message>
    <message>
      <source>The JSON file from 'Estimate transformation'.</source>
      <translation>'Dönüşümü kestir' aracının JSON dosyası.</translation>
    </message>
    <message>
      <source>The XML is damaged or cut short.</source>
      <translation>XML bozuk ya da yarım kalmış.</translation>
    </message>
    <message>
      <source>The adjustment</source>
      <translation>Dengeleme</translation>
    </message>
    <message>
      <source>The approximate coordinates of the stations are taken from the lines.</source>
      <translation>Noktaların yaklaşık koordinatları çizgilerden alındı.</translation>
    </message>
    <message>
      <source>The baseline {ends} needs a positive standard deviation or weight. Correct it.</source>
      <translation>{ends} bazı için pozitif bir standart sapma ya da ağırlık gerekir. Düzeltin.</translation>
    </message>
    <message>
      <source>The baselines close exactly, so their stated precision is used with a variance factor of 1.</source>
      <translation>Bazlar tam kapandığından verilen duyarlıkları, varyans faktörü 1 alınarak kullanıldı.</translation>
    </message>
    <message>
      <source>The baselines name different reference frames ({frames}), and are used as they are. The rotation between frames can reach a few millimetres on long baselines.</source>
      <translation>Bazlar farklı referans çerçevelerinde ({frames}) ve oldukları gibi kullanıldı. Çerçeveler arasındaki dönüklük uzun bazlarda birkaç milimetreye ulaşabilir.</translation>
    </message>
    <message>
      <source>The baselines with their session numbers.</source>
      <translation>Oturum numaralarıyla bazlar.</translation>
    </message>
    <message>
      <source>The best-fit factor λ is {factor:.4f}. The weights were multiplied by {scale:.4f}.</source>
      <translation>En iyi uyum çarpanı λ = {factor:.4f}. Ağırlıklar {scale:.4f} ile çarpıldı.</translation>
    </message>
    <message>
      <source>The campaign of {year:.3f} has too few stable reference points in common with the others to fix its datum. Add reference points, choose a simpler datum, or leave the campaign out.</source>
      <translation>{year:.3f} kampanyasının diğerleriyle ortak durağan referans noktaları, datumunu belirlemeye yetmiyor. Referans noktası ekleyin, daha basit bir datum seçin ya da kampanyayı çıkarın.</translation>
    </message>
    <message>
      <source>The candidates give fewer than {least} baselines at {ids}. Add candidates, allow longer baselines, or lower the least number of baselines.</source>
      <translation>Aday bazlar {ids} noktalarında {least} bazdan azını sağlıyor. Aday ekleyin, daha uzun bazlara izin verin ya da en az baz sayısını düşürün.</translation>
    </message>
    <message>
      <source>The chance of a false alarm that the tests accept, such as 0.05 for 5 %.</source>
      <translation>Testlerin kabul ettiği yanlış alarm olasılığı; örneğin %5 için 0.05.</translation>
    </message>
    <message>
      <source>The change of datum that is fitted through the stable points and taken out. Choose 'Nothing' only where all surveys rest on the same fixed control.</source>
      <translation>Durağan noktalarla kestirilip giderilen datum değişimi. 'Hiçbir şey' seçeneğini yalnız tüm ölçmeler aynı sabit noktalara dayanıyorsa kullanın.</translation>
    </message>
    <message>
      <source>The common points in the system to transform to, matched by id.</source>
      <translation>Dönüşümün hedef sistemindeki, adlarıyla eşlenen eşlenik noktalar.</translation>
    </message>
    <message>
      <source>The common points leave no redundancy: nothing is tested, and a wrong point would go unnoticed.</source>
      <translation>Eşlenik noktalar fazla ölçü bırakmıyor: hiçbir şey test edilmez ve yanlış bir nokta fark edilmez.</translation>
    </message>
    <message>
      <source>The control defines the datum, so the datum stations are not used.</source>
      <translation>Datumu dayanak noktaları belirlediğinden seçilen datum noktaları kullanılmadı.</translation>
    </message>
    <message>
      <source>The control points {ids} are measured more than once. Mark all but one as ignored.</source>
      <translation>{ids} dayanak noktaları birden çok kez ölçülmüş. Biri dışındakileri yok sayılacak olarak işaretleyin.</translation>
    </message>
    <message>
      <source>The coordinates are not longitude and latitude in degrees, as {crs} needs. Check the CRS.</source>
      <translation>Koordinatlar, {crs} için gerektiği gibi derece biriminde boylam ve enlem değil. KRS'yi denetleyin.</translation>
    </message>
    <message>
      <source>The correlations between baselines, from 'Import baselines'.</source>
      <translation>'Bazları içe aktar' aracından gelen, bazlar arasındaki korelasyonlar.</translation>
    </message>
    <message>
      <source>The correlations between the baselines of a cluster, and between control points, for the adjustment.</source>
      <translation>Dengeleme için, bir kümenin bazları arasındaki ve dayanak noktaları arasındaki korelasyonlar.</translation>
    </message>
    <message>
      <source>The correlations between the displacements are not known, so the precision and the tests of the strain are approximate. Give the covariance file of the deformation analysis.</source>
      <translation>Yer değiştirmeler arasındaki korelasyonlar bilinmediğinden gerinimin duyarlığı ve testleri yaklaşıktır. Deformasyon analizinin kovaryans dosyasını verin.</translation>
    </message>
    <message>
      <source>The covariance file of that analysis. It matters where its epochs had full covariance matrices.</source>
      <translation>O analizin kovaryans dosyası. Periyotların dolu kovaryans matrisi varsa önemlidir.</translation>
    </message>
    <message>
      <source>The covariance has no entry for {ids} of {name}.</source>
      <translation>Kovaryansta {name} içindeki {ids} için kayıt yok.</translation>
    </message>
    <message>
      <source>The covariance is not positive definite. Check the order and the units of its fields.</source>
      <translation>Kovaryans pozitif tanımlı değil. Alanlarının sırasını ve birimlerini denetleyin.</translation>
    </message>
    <message>
      <source>The covariance matrix is not square.</source>
      <translation>Kovaryans matrisi kare değil.</translation>
    </message>
    <message>
      <source>The covariance of the control stations is singular, as a free network's is. Hold a station fixed, or give control with a regular covariance.</source>
      <translation>Dayanak noktalarının kovaryansı, serbest ağlarda olduğu gibi tekil. Bir noktayı sabit alın ya da kovaryansı tekil olmayan dayanak noktaları verin.</translation>
    </message>
    <message>
      <source>The criterion is met by {count} baselines between {stations} stations.</source>
      <translation>{stations} nokta arasındaki {count} baz ölçütü sağlıyor.</translation>
    </message>
    <message>
      <source>The criterion is not met by these {count} baselines between {stations} stations: at worst, a standard deviation is {ratio:.2f} times the wanted one.</source>
      <translation>{stations} nokta arasındaki bu {count} baz ölçütü sağlamıyor: en kötü durumda bir standart sapma istenenin {ratio:.2f} katı.</translation>
    </message>
    <message>
      <source>The criterion is singular for these stations. Bring ALONG_RATIO closer to 1, or merge very close stations.</source>
      <translation>Bu noktalar için ölçüt matrisi tekil. ALONG_RATIO değerini 1'e yaklaştırın ya da çok yakın noktaları birleştirin.</translation>
    </message>
    <message>
      <source>The date '{text}' can be read day first or month first. Write it as year-month-day.</source>
      <translation>'{text}' tarihi hem önce gün hem de önce ay olarak okunabilir. Yıl-ay-gün biçiminde yazın.</translation>
    </message>
    <message>
      <source>The datum rests on {count} points: {ids}. Each of the others is tested at α = {alpha:g}, which is the chance that a point at rest is reported as moved.</source>
      <translation>Datum {count} noktaya dayanıyor: {ids}. Diğerlerinin her biri α = {alpha:g} ile test edilir; bu, duran bir noktanın hareketli bildirilme olasılığıdır.</translation>
    </message>
    <message>
      <source>The dimension must be 0, 1, 2 or 3.</source>
      <translation>Boyut 0, 1, 2 ya da 3 olmalıdır.</translation>
    </message>
    <message>
      <source>The displacement of {id} has a standard deviation of 0, so it cannot be tested. Give the point its real precision.</source>
      <translation>{id} noktasının yer değiştirmesinin standart sapması 0 olduğundan test edilemiyor. Noktaya gerçek duyarlığını verin.</translation>
    </message>
    <message>
      <source>The displacement points of a deformation analysis.</source>
      <translation>Bir deformasyon analizinin yer değiştirme noktaları.</translation>
    </message>
    <message>
      <source>The earlier survey. The results are in its datum.</source>
      <translation>Önceki ölçme. Sonuçlar bunun datumundadır.</translation>
    </message>
    <message>
      <source>The entry '{key}' is missing, or does not suit the file's dimension.</source>
      <translation>'{key}' kaydı eksik ya da dosyanın boyutuna uymuyor.</translation>
    </message>
    <message>
      <source>The estimate does not converge. Check that the ids pair the right points, and exclude gross errors.</source>
      <translation>Kestirim yakınsamıyor. Nokta adlarının doğru noktaları eşlediğini denetleyin ve kaba hataları dışlayın.</translation>
    </message>
    <message>
      <source>The features are not all in one CRS. Set it, or split the layer.</source>
      <translation>Objelerin tümü aynı KRS'de değil. KRS'yi belirtin ya da katmanı bölün.</translation>
    </message>
    <message>
      <source>The features in the target system.</source>
      <translation>Hedef sistemdeki objeler.</translation>
    </message>
    <message>
      <source>The field '{field}' is empty. Fill it in.</source>
      <translation>'{field}' alanı boş. Doldurun.</translation>
    </message>
    <message>
      <source>The field that names the points. By default id, name, point, station, nokta or nn; else the row number.</source>
      <translation>Noktaları adlandıran alan. Varsayılan id, name, point, station, nokta ya da nn; yoksa satır numarası.</translation>
    </message>
    <message>
      <source>The fields de and dn are missing. Use the displacements of a deformation analysis.</source>
      <translation>de ve dn alanları eksik. Bir deformasyon analizinin yer değiştirmelerini kullanın.</translation>
    </message>
    <message>
      <source>The fields {fields} could both be meant. Pick the fields, or rename one.</source>
      <translation>{fields} alanlarının ikisi de kastedilmiş olabilir. Alanları seçin ya da birini yeniden adlandırın.</translation>
    </message>
    <message>
      <source>The fields {fields} disagree. Pick the standard deviation fields to use them, or remove one set.</source>
      <translation>{fields} alanları çelişiyor. Standart sapmaları kullanmak için o alanları seçin ya da birini silin.</translation>
    </message>
    <message>
      <source>The fields {missing} are missing. The fields are: {fields}.</source>
      <translation>{missing} alanları eksik. Var olan alanlar: {fields}.</translation>
    </message>
    <message>
      <source>The figures are those of 'Optimise baselines', so two plans can be compared. A baseline with no sigma or weight gets the receiver's precision: the constant part plus the part that grows with length.</source>
      <translation>Değerler 'Bazları optimize et' aracındakilerle aynıdır; böylece iki plan karşılaştırılabilir. sigma ya da weight değeri olmayan baza alıcının duyarlığı verilir: sabit kısım artı uzunlukla büyüyen kısım.</translation>
    </message>
    <message>
      <source>The file cannot be read ({cause}).</source>
      <translation>Dosya okunamıyor ({cause}).</translation>
    </message>
    <message>
      <source>The file has a DOCTYPE, and XML entities are not expanded. Remove it.</source>
      <translation>Dosyada DOCTYPE var ve XML varlıkları açılmaz. DOCTYPE'ı silin.</translation>
    </message>
    <message>
      <source>The file has no data rows.</source>
      <translation>Dosyada veri satırı yok.</translation>
    </message>
    <message>
      <source>The file has no header, and its {count} columns cannot be told apart. Add a header such as id,x,y,z, or name the columns in 'Import points'.</source>
      <translation>Dosyanın başlığı yok ve {count} sütunu ayırt edilemiyor. id,x,y,z gibi bir başlık ekleyin ya da sütunları 'Noktaları içe aktar' aracında adlandırın.</translation>
    </message>
    <message>
      <source>The file has the later format {format}. Update GeoTLS to read it.</source>
      <translation>Dosya daha yeni olan {format} biçiminde. Okumak için GeoTLS'yi güncelleyin.</translation>
    </message>
    <message>
      <source>The file is cut short or is not JSON. Estimate the transformation again.</source>
      <translation>Dosya yarım kalmış ya da JSON değil. Dönüşümü yeniden kestirin.</translation>
    </message>
    <message>
      <source>The file is cut short. Download or export it again.</source>
      <translation>Dosya yarım kalmış. Yeniden indirin ya da dışa aktarın.</translation>
    </message>
    <message>
      <source>The file is damaged, or lacks the arrays 'ids' (text, not pickled) and 'covariance'.</source>
      <translation>Dosya bozuk ya da 'ids' (metin; pickle değil) ve 'covariance' dizilerini içermiyor.</translation>
    </message>
    <message>
      <source>The file mixes UTF-8 with another encoding. Save it again as UTF-8.</source>
      <translation>Dosyada UTF-8 ile başka bir kodlama karışık. UTF-8 olarak yeniden kaydedin.</translation>
    </message>
    <message>
      <source>The files give no station coordinates, so the stations layer is empty.</source>
      <translation>Dosyalarda nokta koordinatı olmadığından ağ noktaları katmanı boş.</translation>
    </message>
    <message>
      <source>The first {shown} of {count} rows.</source>
      <translation>{count} satırın ilk {shown} tanesi.</translation>
    </message>
    <message>
      <source>The fit</source>
      <translation>Kestirim</translation>
    </message>
    <message>
      <source>The full covariance matrix in m², as .npz, SINEX or a square text matrix. It may be singular.</source>
      <translation>m² biriminde dolu kovaryans matrisi: .npz, SINEX ya da kare metin matrisi. Tekil olabilir.</translation>
    </message>
    <message>
      <source>The full covariance matrix in m², with the ids.</source>
      <translation>Nokta adlarıyla birlikte, m² biriminde dolu kovaryans matrisi.</translation>
    </message>
    <message>
      <source>The full covariance of the displacements along east, north and up, in m², for strain analysis.</source>
      <translation>Gerinim analizi için, yer değiştirmelerin doğu, kuzey ve düşey yönlerindeki m² biriminde dolu kovaryansı.</translation>
    </message>
    <message>
      <source>The full covariance of the stations in m², with the variance factor and the degrees of freedom.</source>
      <translation>Varyans faktörü ve serbestlik derecesiyle birlikte, noktaların m² biriminde dolu kovaryansı.</translation>
    </message>
    <message>
      <source>The geometry is empty or has several points. Give it one point, or pick the coordinate fields.</source>
      <translation>Geometri boş ya da birden çok nokta içeriyor. Tek bir nokta verin ya da koordinat alanlarını seçin.</translation>
    </message>
    <message>
      <source>The given transformation ({proj})</source>
      <translation>Verilen dönüşüm ({proj})</translation>
    </message>
    <message>
      <source>The global test fails: the variance factor {factor:.4g} is outside {low:.3g} to {high:.3g}.</source>
      <translation>Global test geçilemedi: varyans faktörü {factor:.4g}, {low:.3g} – {high:.3g} aralığının dışında.</translation>
    </message>
    <message>
      <source>The global test fails: the variance factor {factor:.4g} is outside {low:.3g} to {high:.3g}. The stated covariances are too large or too small, or there is a blunder.</source>
      <translation>Global test geçilemedi: varyans faktörü {factor:.4g}, {low:.3g} – {high:.3g} aralığının dışında. Verilen kovaryanslar çok büyük ya da çok küçük ya da bir kaba hata var.</translation>
    </message>
    <message>
      <source>The global test passes: the variance factor {factor:.4g} is within {low:.3g} to {high:.3g}.</source>
      <translation>Global test geçildi: varyans faktörü {factor:.4g}, {low:.3g} – {high:.3g} aralığında.</translation>
    </message>
    <message>
      <source>The guarantee makes the plan nowhere worse than the criterion. The best fit meets it only on average.</source>
      <translation>Güvenceli ölçeklemede plan hiçbir yerde ölçütten kötü olmaz. En iyi uyum ölçütü yalnız ortalamada sağlar.</translation>
    </message>
    <message>
      <source>The heights are above the geoid, or the datum is not WGS 84. Export X, Y, Z or ellipsoidal heights.</source>
      <translation>Yükseklikler jeoitten ya da datum WGS 84 değil. X, Y, Z ya da elipsoit yüksekliklerini dışa aktarın.</translation>
    </message>
    <message>
      <source>The ids of the points believed to be stable, separated by commas. If empty, the stable points are sought among all.</source>
      <translation>Durağan olduğu düşünülen noktaların virgülle ayrılmış adları. Boşsa durağan noktalar tümü arasında aranır.</translation>
    </message>
    <message>
      <source>The ids of the stations to hold, separated by commas.</source>
      <translation>Sabit alınacak noktaların virgülle ayrılmış adları.</translation>
    </message>
    <message>
      <source>The ids over which a free network has the minimum trace. By default the given stations, or all.</source>
      <translation>Serbest ağda iz minimum koşuluna giren noktaların adları. Varsayılan, verilen noktalar ya da tümüdür.</translation>
    </message>
    <message>
      <source>The input has a row per point and campaign. Each campaign may be in its own datum, and may lack points. A second test says whether the motion is steady. Velocities are in metres per year.</source>
      <translation>Girdide her nokta ve kampanya için bir satır bulunur. Her kampanya kendi datumunda olabilir ve bazı noktaları içermeyebilir. İkinci bir test hareketin düzgün olup olmadığını söyler. Hızlar metre/yıl birimindedir.</translation>
    </message>
    <message>
      <source>The largest difference is the farthest that a transformed point lies from where weighted TLS puts it.</source>
      <translation>En büyük fark, dönüştürülmüş bir noktanın ağırlıklı TEKK ile bulunan yerinden en büyük uzaklığıdır.</translation>
    </message>
    <message>
      <source>The largest displacement is {size} mm, at {id}.</source>
      <translation>En büyük yer değiştirme {id} noktasında, {size} mm.</translation>
    </message>
    <message>
      <source>The later survey, in the same or another datum.</source>
      <translation>Aynı ya da başka bir datumdaki sonraki ölçme.</translation>
    </message>
    <message>
      <source>The layer has no coordinates to transform.</source>
      <translation>Katmanda dönüştürülecek koordinat yok.</translation>
    </message>
    <message>
      <source>The lengths are not in metres. Export the file in metres.</source>
      <translation>Uzunluklar metre biriminde değil. Dosyayı metre biriminde dışa aktarın.</translation>
    </message>
    <message>
      <source>The line does not lead from one station to another. Snap its ends to them, or fill in from_id and to_id.</source>
      <translation>Çizgi bir ağ noktasından diğerine gitmiyor. Uçlarını noktalara yakalatın ya da from_id ve to_id alanlarını doldurun.</translation>
    </message>
    <message>
      <source>The line over the extent of the points, with its parameters and their standard deviations.</source>
      <translation>Parametreleri ve standart sapmalarıyla, noktaların kapsamı boyunca doğru.</translation>
    </message>
    <message>
      <source>The lower bound is {bound}, so no schedule is shorter.</source>
      <translation>Alt sınır {bound}; daha kısa bir program olamaz.</translation>
    </message>
    <message>
      <source>The lower bound is {bound}; the search found no shorter schedule.</source>
      <translation>Alt sınır {bound}; arama daha kısa bir program bulamadı.</translation>
    </message>
    <message>
      <source>The matrix form '{form}' is not COVA, CORR or INFO.</source>
      <translation>'{form}' matris biçimi COVA, CORR ya da INFO değil.</translation>
    </message>
    <message>
      <source>The matrix holds a value that is not a usable number.</source>
      <translation>Matriste kullanılabilir bir sayı olmayan bir değer var.</translation>
    </message>
    <message>
      <source>The measurement of {ids} is incomplete.</source>
      <translation>{ids} ölçüsü eksik.</translation>
    </message>
    <message>
      <source>The method hardly matters: results differ by up to {apart:.1f} mm, against residuals of {rms:.1f} mm.</source>
      <translation>Yöntem pek fark yaratmıyor: sonuçlar en çok {apart:.1f} mm farklı, düzeltmeler ise {rms:.1f} mm.</translation>
    </message>
    <message>
      <source>The method matters: results differ by up to {apart:.1f} mm, against residuals of {rms:.1f} mm.</source>
      <translation>Yöntem fark yaratıyor: sonuçlar {apart:.1f} mm'ye kadar farklı, düzeltmeler ise {rms:.1f} mm.</translation>
    </message>
    <message>
      <source>The motion is not steady at {ids}: one velocity does not describe it.</source>
      <translation>{ids} noktalarında hareket düzgün değil: tek bir hızla tanımlanamaz.</translation>
    </message>
    <message>
      <source>The network has no redundancy, so nothing is tested.</source>
      <translation>Ağda fazla ölçü olmadığından hiçbir şey test edilmez.</translation>
    </message>
    <message>
      <source>The network with {level:g} % confidence ellipses, enlarged {scale:g} times.</source>
      <translation>{scale:g} kat büyütülmüş %{level:g} güven elipsleriyle ağ.</translation>
    </message>
    <message>
      <source>The normal matrix is singular. Export a solution with a datum.</source>
      <translation>Normal denklem matrisi tekil. Datumu tanımlı bir çözümü dışa aktarın.</translation>
    </message>
    <message>
      <source>The north, east and up scales need the position of {ids}. Put the station file beside this one.</source>
      <translation>Kuzey, doğu ve düşey ölçekleri için {ids} noktalarının konumu gerekir. Nokta dosyasını bu dosyanın yanına koyun.</translation>
    </message>
    <message>
      <source>The operation changes with time, and the epoch {epoch} was assumed. Give the epoch of the coordinates: each year makes up to several centimetres.</source>
      <translation>İşlem zamana bağlı ve {epoch} epoğu varsayıldı. Koordinatların epoğunu verin: her yıl birkaç santimetreye kadar fark yaratır.</translation>
    </message>
    <message>
      <source>The pairs that may be measured: a table with from_id and to_id, or lines between the stations. By default all pairs.</source>
      <translation>Ölçülebilecek nokta çiftleri: from_id ve to_id alanları olan bir tablo ya da noktalar arasındaki çizgiler. Varsayılan tüm çiftlerdir.</translation>
    </message>
    <message>
      <source>The parameters act on geocentric coordinates.</source>
      <translation>Parametreler yer merkezli koordinatlara uygulanır.</translation>
    </message>
    <message>
      <source>The parameters with their covariance, to apply to other layers.</source>
      <translation>Başka katmanlara uygulamak için, kovaryanslarıyla parametreler.</translation>
    </message>
    <message>
      <source>The plan against the criterion</source>
      <translation>Planın ölçütle karşılaştırılması</translation>
    </message>
    <message>
      <source>The plan with the number of each baseline's session, from 1.</source>
      <translation>Her bazın 1'den başlayan oturum numarasıyla plan.</translation>
    </message>
    <message>
      <source>The plan. A wider line has a greater weight, and must be measured more precisely.</source>
      <translation>Plan. Kalın çizginin ağırlığı daha büyüktür ve daha duyarlı ölçülmelidir.</translation>
    </message>
    <message>
      <source>The points are converted to WGS 84, the baselines are optimised, and the plan is split into sessions. Points in any other CRS work too.</source>
      <translation>Noktalar WGS 84'e çevrilir, bazlar optimize edilir ve plan oturumlara bölünür. Başka bir KRS'deki noktalar da kullanılabilir.</translation>
    </message>
    <message>
      <source>The points are in {actual}, but the transformation starts from {expected}. Convert them first, set their CRS, or apply the inverse.</source>
      <translation>Noktalar {actual} sisteminde, ancak dönüşüm {expected} sisteminden başlıyor. Önce çevirin, KRS'lerini belirtin ya da ters dönüşümü uygulayın.</translation>
    </message>
    <message>
      <source>The points do not determine the transformation.</source>
      <translation>Noktalar dönüşümü belirlemiyor.</translation>
    </message>
    <message>
      <source>The points have no CRS to convert from. Set their CRS.</source>
      <translation>Noktaların, çevirmenin başlayacağı bir KRS'si yok. KRS'lerini belirtin.</translation>
    </message>
    <message>
      <source>The points have no CRS, so their vertical is not known. Set it, or work in space.</source>
      <translation>Noktaların KRS'si olmadığından düşey doğrultuları bilinmiyor. KRS'yi belirtin ya da uzayda çalışın.</translation>
    </message>
    <message>
      <source>The points have no heights. Add them, or set the dimension to plane.</source>
      <translation>Noktaların yüksekliği yok. Ekleyin ya da boyutu düzlem yapın.</translation>
    </message>
    <message>
      <source>The points have no precision for a covariance file. Do not ask for that output.</source>
      <translation>Noktaların kovaryans dosyasına yazılacak duyarlığı yok. Bu çıktıyı istemeyin.</translation>
    </message>
    <message>
      <source>The points have no precision, so nothing can be tested. Give the standard deviation of a coordinate (SIGMA), or add the fields sx, sy, sz.</source>
      <translation>Noktaların duyarlığı olmadığından hiçbir şey test edilemez. Bir koordinatın standart sapmasını (SIGMA) verin ya da sx, sy, sz alanlarını ekleyin.</translation>
    </message>
    <message>
      <source>The points have only heights. Set the dimension to heights only.</source>
      <translation>Noktaların yalnız yüksekliği var. Boyutu yalnız yükseklik yapın.</translation>
    </message>
    <message>
      <source>The points in the system to transform from.</source>
      <translation>Dönüşümün başlangıç sistemindeki noktalar.</translation>
    </message>
    <message>
      <source>The points lie at one place or on a vertical line, which has no slope. Exchange x and y.</source>
      <translation>Noktalar tek bir yerde ya da eğimi tanımsız düşey bir doğru üzerinde. x ile y'nin yerini değiştirin.</translation>
    </message>
    <message>
      <source>The points need a projected CRS or none. Lengths are metres.</source>
      <translation>Noktalar projeksiyonlu bir KRS'de ya da KRS'siz olmalıdır. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>The points of the fit all have a standard deviation of 0. Give their real precision.</source>
      <translation>Dengelemedeki tüm noktaların standart sapması 0. Gerçek duyarlıklarını verin.</translation>
    </message>
    <message>
      <source>The points spread over too much of the globe to be treated as a plane. Use a smaller part.</source>
      <translation>Noktalar düzlem sayılamayacak kadar geniş bir alana yayılıyor. Daha küçük bir bölüm kullanın.</translation>
    </message>
    <message>
      <source>The points to convert. They need a CRS.</source>
      <translation>Çevrilecek noktalar. KRS'leri olmalıdır.</translation>
    </message>
    <message>
      <source>The points with id, x y z, their precision and the file's other columns.</source>
      <translation>id, x y z, duyarlıkları ve dosyanın diğer sütunlarıyla noktalar.</translation>
    </message>
    <message>
      <source>The points with id, x y z, their precision and their other attributes.</source>
      <translation>id, x y z, duyarlıkları ve diğer öznitelikleriyle noktalar.</translation>
    </message>
    <message>
      <source>The points {ids} lie too close to {shape} for the model '{model}'. Add a point away from it, or choose a simpler model or fewer dimensions.</source>
      <translation>{ids} noktaları '{model}' modeli için {shape} fazla yakın. Ondan uzakta bir nokta ekleyin ya da daha basit bir model veya daha az boyut seçin.</translation>
    </message>
    <message>
      <source>The points, with the precision of x and y where it is known.</source>
      <translation>Biliniyorsa x ve y duyarlıklarıyla noktalar.</translation>
    </message>
    <message>
      <source>The position {position} cannot be converted with {crs}. Check the CRS, and that x is east and y is north.</source>
      <translation>{position} konumu {crs} ile çevrilemiyor. KRS'yi ve x'in doğu, y'nin kuzey olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>The precision does not have the shape of the coordinates.</source>
      <translation>Duyarlığın boyutları koordinatlarınkine uymuyor.</translation>
    </message>
    <message>
      <source>The precision is given for only some of the coordinates. Add the missing standard deviations, or set the dimension to those that have one.</source>
      <translation>Duyarlık koordinatların yalnız bir kısmı için verilmiş. Eksik standart sapmaları ekleyin ya da boyutu duyarlığı olan koordinatlara göre seçin.</translation>
    </message>
    <message>
      <source>The precision of the displacement is missing or negative.</source>
      <translation>Yer değiştirmenin duyarlığı eksik ya da negatif.</translation>
    </message>
    <message>
      <source>The r.m.s. error of each method.</source>
      <translation>Her yöntemin karesel ortalama hatası.</translation>
    </message>
    <message>
      <source>The reference points have no redundancy, so there is no global test.</source>
      <translation>Referans noktalarında fazla ölçü olmadığından global test yoktur.</translation>
    </message>
    <message>
      <source>The reference points only just fix the datum, so their own stability cannot be tested.</source>
      <translation>Referans noktaları datumu ancak belirlediğinden kendi durağanlıkları test edilemez.</translation>
    </message>
    <message>
      <source>The rotation turns the points upside down. Check that x and y are not swapped.</source>
      <translation>Dönüklük noktaları ters çeviriyor. x ile y'nin yer değiştirmediğini denetleyin.</translation>
    </message>
    <message>
      <source>The rotations are read in this convention: {name}.</source>
      <translation>Dönüklükler şu tanımla okundu: {name}.</translation>
    </message>
    <message>
      <source>The rows are in different CRSs ({names}). Convert them to one.</source>
      <translation>Satırlar farklı KRS'lerde ({names}). Tek bir KRS'ye çevirin.</translation>
    </message>
    <message>
      <source>The significance level must be above 0 and at most 0.5, but is {value}.</source>
      <translation>Yanılma olasılığı 0'dan büyük ve en çok 0.5 olmalıdır; verilen değer {value}.</translation>
    </message>
    <message>
      <source>The standard deviations include the variance factor.</source>
      <translation>Standart sapmalar varyans faktörünü içerir.</translation>
    </message>
    <message>
      <source>The station {id} is more than 100 m from where an earlier file has it. Give each station its own name.</source>
      <translation>{id} noktası, önceki bir dosyadaki yerinden 100 m'den fazla uzakta. Her noktaya ayrı bir ad verin.</translation>
    </message>
    <message>
      <source>The stations in any CRS, with or without heights.</source>
      <translation>Herhangi bir KRS'de, yüksekliği olan ya da olmayan ağ noktaları.</translation>
    </message>
    <message>
      <source>The stations {ids} are at the same place. Remove or move one of them.</source>
      <translation>{ids} noktaları aynı yerde. Birini silin ya da taşıyın.</translation>
    </message>
    <message>
      <source>The stations {ids} hang on a single baseline, which nothing would check. Add candidates, allow longer baselines, or set the least number of baselines to 1.</source>
      <translation>{ids} noktaları, denetlenemeyecek tek bir baza bağlı. Aday ekleyin, daha uzun bazlara izin verin ya da en az baz sayısını 1 yapın.</translation>
    </message>
    <message>
      <source>The transformation</source>
      <translation>Dönüşüm</translation>
    </message>
    <message>
      <source>The transformation flattens the points, so it has no inverse.</source>
      <translation>Dönüşüm noktaları yassılaştırdığından tersi yoktur.</translation>
    </message>
    <message>
      <source>The transformation starts from geocentric coordinates, but the points have no CRS. Set it.</source>
      <translation>Dönüşüm yer merkezli koordinatlardan başlıyor, ancak noktaların KRS'si yok. KRS'yi belirtin.</translation>
    </message>
    <message>
      <source>The trusted reference points fail the congruence test. They were kept as the datum, so every displacement may be distorted.</source>
      <translation>Güvenilen referans noktaları eşdeğerlik testini geçemedi. Datum olarak korunduklarından tüm yer değiştirmeler bozulmuş olabilir.</translation>
    </message>
    <message>
      <source>The two conventions differ in the sign of the rotations. The publisher says which is meant.</source>
      <translation>İki tanım dönüklüklerin işaretinde ayrılır. Hangisinin kastedildiğini yayımlayan kurum belirtir.</translation>
    </message>
    <message>
      <source>The variance component of the {side} goes to zero and is held there: the data put all the errors into the other system.</source>
      <translation>{side} sisteminin varyans bileşeni sıfıra gidiyor ve sıfırda tutuldu: veriler tüm hataları diğer sisteme yüklüyor.</translation>
    </message>
    <message>
      <source>The variance components of the two systems cannot be told apart: {cause}. Use weighted TLS without variance components.</source>
      <translation>İki sistemin varyans bileşenleri ayırt edilemiyor: {cause}. Varyans bileşensiz ağırlıklı TEKK kullanın.</translation>
    </message>
    <message>
      <source>The variance factor must be above 0, and the degrees of freedom 0 or more.</source>
      <translation>Varyans faktörü 0'dan büyük, serbestlik derecesi en az 0 olmalıdır.</translation>
    </message>
    <message>
      <source>The variance factors of the epochs, {first:.4g} and {second:.4g}, differ significantly. They were pooled all the same: check the two adjustments.</source>
      <translation>Periyotların varyans faktörleri ({first:.4g} ve {second:.4g}) anlamlı biçimde farklı. Yine de birleştirildi: iki dengelemeyi denetleyin.</translation>
    </message>
    <message>
      <source>The vectors are not reduced to the marks. Export them as mark to mark.</source>
      <translation>Vektörler zemin noktalarına indirgenmemiş. Noktadan noktaya (mark to mark) olarak dışa aktarın.</translation>
    </message>
    <message>
      <source>The wanted standard deviation along a line over the one across it, from 0.82 to 1.41. With 1 the criterion is isotropic.</source>
      <translation>Bir doğrultu boyunca istenen standart sapmanın ona dik olana oranı; 0.82 ile 1.41 arasında. 1 ise ölçüt izotroptur.</translation>
    </message>
    <message>
      <source>The weights are fitted to a Taylor-Karman criterion matrix, and baselines that add little are removed. The plan is always connected, and by default every baseline in it is checked by others.</source>
      <translation>Ağırlıklar Taylor-Karman yapısındaki bir ölçüt matrisine uydurulur ve katkısı az olan bazlar çıkarılır. Plan her zaman bağlantılıdır ve varsayılan olarak her bazı diğerlerince denetlenir.</translation>
    </message>
    <message>
      <source>The weights differ too much for a stable solution. Check the covariances.</source>
      <translation>Ağırlıklar kararlı bir çözüm için fazla farklı. Kovaryansları denetleyin.</translation>
    </message>
    <message>
      <source>The {count} reference points fail the global congruence test: T = {t:.4f}, limit {limit:.4f}.</source>
      <translation>{count} referans noktası global eşdeğerlik testini geçemedi: T = {t:.4f}, sınır {limit:.4f}.</translation>
    </message>
    <message>
      <source>The {count} reference points pass the global congruence test: T = {t:.4f}, limit {limit:.4f}.</source>
      <translation>{count} referans noktası global eşdeğerlik testini geçti: T = {t:.4f}, sınır {limit:.4f}.</translation>
    </message>
    <message>
      <source>The {shown} most notable of {count} rows; the layer has all.</source>
      <translation>{count} satırın en dikkat çekici {shown} tanesi; tümü katmandadır.</translation>
    </message>
    <message>
      <source>There are no baselines. Check the layer's filter and selection.</source>
      <translation>Baz yok. Katmanın filtresini ve seçimini denetleyin.</translation>
    </message>
    <message>
      <source>There are no common points: {first} has {ours}, and {second} has {theirs}. Pick the id field of each.</source>
      <translation>Eşlenik nokta yok: {first} içinde {ours}, {second} içinde {theirs} var. Her birinin nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>There are no points. Check the layer's filter and selection.</source>
      <translation>Nokta yok. Katmanın filtresini ve seçimini denetleyin.</translation>
    </message>
    <message>
      <source>There are too few common points to test for outliers.</source>
      <translation>Eşlenik noktalar uyuşum testi için çok az.</translation>
    </message>
    <message>
      <source>There are {count} campaigns, from {first:.2f} to {last:.2f}.</source>
      <translation>{first:.2f} ile {last:.2f} arasında {count} kampanya var.</translation>
    </message>
    <message>
      <source>There are {ids} ids for {count} points.</source>
      <translation>{count} nokta için {ids} nokta adı var.</translation>
    </message>
    <message>
      <source>There is no field '{field}'. The fields are: {fields}.</source>
      <translation>'{field}' adlı bir alan yok. Var olan alanlar: {fields}.</translation>
    </message>
    <message>
      <source>There is no field of dates. Pick it, or name it 'date'.</source>
      <translation>Tarih alanı yok. Alanı seçin ya da 'tarih' olarak adlandırın.</translation>
    </message>
    <message>
      <source>There is no geoid undulation at {ids}. Use a geoid that covers them.</source>
      <translation>{ids} noktalarında jeoit yüksekliği yok. Bunları kapsayan bir jeoit kullanın.</translation>
    </message>
    <message>
      <source>There is not enough memory. Split the work into smaller parts.</source>
      <translation>Bellek yetersiz. İşi daha küçük parçalara bölün.</translation>
    </message>
    <message>
      <source>There must be at least one point, with one to three coordinates.</source>
      <translation>Bir ile üç arasında koordinatı olan en az bir nokta bulunmalıdır.</translation>
    </message>
    <message>
      <source>These baselines only check each other, so the test cannot say which is wrong: {ids}.</source>
      <translation>Şu bazlar yalnız birbirini denetlediğinden test hangisinin yanlış olduğunu söyleyemez: {ids}.</translation>
    </message>
    <message>
      <source>This is not a GeoTLS transformation file.</source>
      <translation>Bu bir GeoTLS dönüşüm dosyası değil.</translation>
    </message>
    <message>
      <source>This is not a text file. Save it as CSV, or open it as a layer.</source>
      <translation>Bu bir metin dosyası değil. CSV olarak kaydedin ya da katman olarak açın.</translation>
    </message>
    <message>
      <source>This is not the covariance of these baselines: it must name them by their id field or row number.</source>
      <translation>Bu, bu bazların kovaryansı değil: bazları id alanıyla ya da satır numarasıyla adlandırmalıdır.</translation>
    </message>
    <message>
      <source>This is not the covariance of these displacements.</source>
      <translation>Bu, bu yer değiştirmelerin kovaryansı değil.</translation>
    </message>
    <message>
      <source>This record cannot be read.</source>
      <translation>Bu kayıt okunamıyor.</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Bitiş</translation>
    </message>
    <message>
      <source>Too few common points: the model '{model}' needs at least {least}, and has {count} ({ids}). Add points, or choose a simpler model.</source>
      <translation>Eşlenik nokta yetersiz: '{model}' modeli için en az {least} nokta gerekir, {count} nokta var ({ids}). Nokta ekleyin ya da daha basit bir model seçin.</translation>
    </message>
    <message>
      <source>Transform from the target back to the source, by the exact inverse.</source>
      <translation>Kesin ters dönüşümle hedef sistemden başlangıç sistemine geri dönüştür.</translation>
    </message>
    <message>
      <source>Transformation</source>
      <translation>Dönüşüm</translation>
    </message>
    <message>
      <source>Transformation file</source>
      <translation>Dönüşüm dosyası</translation>
    </message>
    <message>
      <source>Transformation of six points (Aydın and Uygur)</source>
      <translation>Altı noktanın dönüşümü (Aydın ve Uygur)</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Dönüştürülmüş katman</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Dönüştürülmüş noktalar</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Öteleme</translation>
    </message>
    <message>
      <source>Translation {axis} (m)</source>
      <translation>Öteleme {axis} (m)</translation>
    </message>
    <message>
      <source>Translation {axis}, Bursa-Wolf (m)</source>
      <translation>Öteleme {axis}, Bursa-Wolf (m)</translation>
    </message>
    <message>
      <source>Translation {axis}, Molodensky-Badekas (m)</source>
      <translation>Öteleme {axis}, Molodensky-Badekas (m)</translation>
    </message>
    <message>
      <source>Triangles with e1 ≥ e2, azimuth (degrees from north), dilatation, shear and rotation (radians, anticlockwise); their standard deviations s_…; t, t_crit, strained and sliver.</source>
      <translation>e1 ≥ e2, azimuth (kuzeyden derece), dilatation, shear ve rotation (radyan, saat yönünün tersi) değerleriyle üçgenler; standart sapmaları s_…; t, t_crit, strained ve sliver.</translation>
    </message>
    <message>
      <source>Triangles with significant strain</source>
      <translation>Gerinimi anlamlı üçgenler</translation>
    </message>
    <message>
      <source>Trust them all</source>
      <translation>Tümüne güven</translation>
    </message>
    <message>
      <source>Two blocks explain the data about equally well, so the data cannot say which of them moved. Taken as stable: {chosen}. The other block: {rival}. Name the points that you know to be stable.</source>
      <translation>İki blok veriyi hemen hemen aynı ölçüde açıklıyor; hangisinin hareket ettiği veriden anlaşılamaz. Durağan sayılan: {chosen}. Diğer blok: {rival}. Durağan olduğunu bildiğiniz noktaları belirtin.</translation>
    </message>
    <message>
      <source>Two campaigns of baselines (simulated)</source>
      <translation>İki kampanyanın bazları (simülasyon)</translation>
    </message>
    <message>
      <source>Two outputs go to {name}. Give each its own file.</source>
      <translation>İki çıktı {name} dosyasına yazılıyor. Her birine ayrı dosya verin.</translation>
    </message>
    <message>
      <source>U,m with stepwise removal</source>
      <translation>Adım adım çıkarmalı U,m çözümü</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Düşey</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Değer</translation>
    </message>
    <message>
      <source>Variance component of the source</source>
      <translation>Başlangıç sisteminin varyans bileşeni</translation>
    </message>
    <message>
      <source>Variance component of the target</source>
      <translation>Hedef sistemin varyans bileşeni</translation>
    </message>
    <message>
      <source>Variance factor</source>
      <translation>Varyans faktörü</translation>
    </message>
    <message>
      <source>Variance scales are applied, and records marked as ignored are left out. Vectors are in metres and covariances in m², along the geocentric axes.</source>
      <translation>Varyans ölçekleri uygulanır; yok sayılacak olarak işaretli kayıtlar alınmaz. Yer merkezli eksenler boyunca vektörler metre, kovaryanslar m² birimindedir.</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Hızlar</translation>
    </message>
    <message>
      <source>Velocities from six campaigns (simulated)</source>
      <translation>Altı kampanyadan hızlar (simülasyon)</translation>
    </message>
    <message>
      <source>Velocities need a date for each row, and precision per row in place of a full matrix.</source>
      <translation>Hızlar için her satırda bir tarih ve dolu matris yerine satır başına duyarlık gerekir.</translation>
    </message>
    <message>
      <source>Vertical movement with {level:g} % confidence intervals. Diamonds are points that moved.</source>
      <translation>%{level:g} güven aralıklarıyla düşey hareket. Karolar hareket eden noktalardır.</translation>
    </message>
    <message>
      <source>Wanted</source>
      <translation>İstenen</translation>
    </message>
    <message>
      <source>Wanted and planned standard deviation of a coordinate at each station.</source>
      <translation>Her noktada bir koordinatın istenen ve planlanan standart sapması.</translation>
    </message>
    <message>
      <source>Wanted standard deviation over 1 km (m)</source>
      <translation>1 km'de istenen standart sapma (m)</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Uyarılar</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Ağırlık</translation>
    </message>
    <message>
      <source>Weighted TLS</source>
      <translation>Ağırlıklı TEKK</translation>
    </message>
    <message>
      <source>Weighted TLS uses the precision of both systems; least squares takes the source as error-free. Variance components estimate a factor for each system's precision.</source>
      <translation>Ağırlıklı TEKK iki sistemin duyarlığını da kullanır; en küçük kareler başlangıç sistemini hatasız sayar. Varyans bileşenleri her sistemin duyarlığı için bir çarpan kestirir.</translation>
    </message>
    <message>
      <source>Weighted TLS with variance components</source>
      <translation>Varyans bileşenli ağırlıklı TEKK</translation>
    </message>
    <message>
      <source>Weighted control</source>
      <translation>Ağırlıklı dayanak noktaları</translation>
    </message>
    <message>
      <source>Weighted control needs the precision of all three coordinates.</source>
      <translation>Ağırlıklı dayanak noktaları için üç koordinatın da duyarlığı gerekir.</translation>
    </message>
    <message>
      <source>Weighted sum of squared residuals</source>
      <translation>Düzeltmelerin ağırlıklı kareleri toplamı</translation>
    </message>
    <message>
      <source>Weights of zero or less removed</source>
      <translation>Sıfır ya da negatif ağırlıklar çıkarıldı</translation>
    </message>
    <message>
      <source>What may differ between the epochs</source>
      <translation>Periyotlar arasında ne değişebilir</translation>
    </message>
    <message>
      <source>Which coordinates to use. By default as many as all inputs have; a z that is 0 everywhere does not count.</source>
      <translation>Hangi koordinatların kullanılacağı. Varsayılan, tüm girdilerde bulunanlardır; her yerde 0 olan z sayılmaz.</translation>
    </message>
    <message>
      <source>Whole workflows</source>
      <translation>Baştan sona iş akışları</translation>
    </message>
    <message>
      <source>With 0 there is no limit.</source>
      <translation>0 verilirse sınır yoktur.</translation>
    </message>
    <message>
      <source>With an equivalence value of at most 1, no function of the coordinates is less precise than wanted.</source>
      <translation>Eşdeğerlik değeri en çok 1 ise koordinatların hiçbir fonksiyonu istenenden daha az duyarlı değildir.</translation>
    </message>
    <message>
      <source>With no fixed station and no control that has a precision, the network is free. Each baseline is tested for a blunder. For a deformation analysis, adjust each campaign freely and pass on the points and the covariance file. Lengths are metres.</source>
      <translation>Sabit nokta ve duyarlığı olan dayanak noktası yoksa ağ serbesttir. Her baz kaba hataya karşı test edilir. Deformasyon analizi için her kampanyayı serbest dengeleyin; noktaları ve kovaryans dosyasını analize verin. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>With r receivers a session gives at most r − 1 independent baselines. The sessions are ordered so that few receivers move, and the report says which receiver stands where.</source>
      <translation>r alıcıyla bir oturum en çok r − 1 bağımsız baz verir. Oturumlar az sayıda alıcı taşınacak biçimde sıralanır; hangi alıcının nerede duracağı raporda yazar.</translation>
    </message>
    <message>
      <source>With so many points, some of that detail is left out; the layers have it all.</source>
      <translation>Nokta sayısı çok olduğundan bu ayrıntıların bir kısmı çizilmemiştir; tümü katmanlardadır.</translation>
    </message>
    <message>
      <source>a line</source>
      <translation>bir doğruya</translation>
    </message>
    <message>
      <source>a plane</source>
      <translation>bir düzleme</translation>
    </message>
    <message>
      <source>a text in the field '{field}' is too long for a Shapefile</source>
      <translation>'{field}' alanındaki bir metin Shapefile için fazla uzun</translation>
    </message>
    <message>
      <source>both {first} and {second}</source>
      <translation>hem {first} hem {second}</translation>
    </message>
    <message>
      <source>check point</source>
      <translation>denetim noktası</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>datumda</translation>
    </message>
    <message>
      <source>displacement, movement, landslide, dam, monitoring, congruence, settlement, epoch</source>
      <translation>yer değiştirme, hareket, heyelan, baraj, izleme, eşdeğerlik, oturma, periyot</translation>
    </message>
    <message>
      <source>either input</source>
      <translation>girdiler</translation>
    </message>
    <message>
      <source>en</source>
      <translation>tr</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>yer merkezli</translation>
    </message>
    <message>
      <source>least squares, total least squares, TLS, cross-validation, leave one out</source>
      <translation>en küçük kareler, toplam en küçük kareler, EKK, TEKK, çapraz doğrulama</translation>
    </message>
    <message>
      <source>mm/year</source>
      <translation>mm/yıl</translation>
    </message>
    <message>
      <source>model, GNSS, ED50, WGS 84, survey plan, schedule</source>
      <translation>model, GNSS, ED50, WGS 84, ölçü planı, program</translation>
    </message>
    <message>
      <source>model, GNSS, campaigns, adjustment, deformation</source>
      <translation>model, GNSS, kampanyalar, dengeleme, deformasyon</translation>
    </message>
    <message>
      <source>moved</source>
      <translation>hareketli</translation>
    </message>
    <message>
      <source>no</source>
      <translation>hayır</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>KRS yok</translation>
    </message>
    <message>
      <source>no precision</source>
      <translation>duyarlık yok</translation>
    </message>
    <message>
      <source>none: the precision is taken as known</source>
      <translation>yok: duyarlık biliniyor sayıldı</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>bilinmiyor</translation>
    </message>
    <message>
      <source>one of them has no precision</source>
      <translation>birinin duyarlığı yok</translation>
    </message>
    <message>
      <source>one place</source>
      <translation>tek bir yere</translation>
    </message>
    <message>
      <source>outlier</source>
      <translation>uyuşumsuz</translation>
    </message>
    <message>
      <source>points</source>
      <translation>noktalar</translation>
    </message>
    <message>
      <source>precision from {fields}</source>
      <translation>duyarlık kaynağı {fields}</translation>
    </message>
    <message>
      <source>regression, straight line, orthogonal, slope, alignment, total least squares</source>
      <translation>regresyon, doğru, ortogonal, eğim, aliyman, toplam en küçük kareler</translation>
    </message>
    <message>
      <source>reproject, datum, ED50, WGS 84, ITRF, TUREF, geocentric, geoid, projection</source>
      <translation>yeniden projeksiyon, datum, ED50, WGS 84, ITRF, TUREF, yer merkezli, jeoit, projeksiyon</translation>
    </message>
    <message>
      <source>selected features</source>
      <translation>seçili objeler</translation>
    </message>
    <message>
      <source>source</source>
      <translation>Başlangıç</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>durağan</translation>
    </message>
    <message>
      <source>strain, dilatation, shear, rotation, triangles, Delaunay, extension, compression</source>
      <translation>gerinim, dilatasyon, kayma, dönme, üçgenler, Delaunay, uzama, sıkışma</translation>
    </message>
    <message>
      <source>target</source>
      <translation>Hedef koordinat</translation>
    </message>
    <message>
      <source>target = translation + matrix · source.</source>
      <translation>hedef = öteleme + matris · başlangıç.</translation>
    </message>
    <message>
      <source>the baselines</source>
      <translation>bazlar</translation>
    </message>
    <message>
      <source>the geometry</source>
      <translation>geometri</translation>
    </message>
    <message>
      <source>the iteration does not converge</source>
      <translation>iterasyon yakınsamıyor</translation>
    </message>
    <message>
      <source>the points leave too few residuals</source>
      <translation>noktalar çok az düzeltme bırakıyor</translation>
    </message>
    <message>
      <source>the row numbers</source>
      <translation>satır numaraları</translation>
    </message>
    <message>
      <source>their weights are proportional to each other</source>
      <translation>ağırlıkları birbiriyle orantılı</translation>
    </message>
    <message>
      <source>two campaigns of {name}</source>
      <translation>{name} girdisinin iki kampanyası</translation>
    </message>
    <message>
      <source>tx,ty,tz,rx,ry,rz,s in metres, arc-seconds and ppm; then the centroid in metres, for Molodensky-Badekas. They act on geocentric coordinates.</source>
      <translation>Metre, yay saniyesi ve ppm biriminde tx,ty,tz,rx,ry,rz,s; Molodensky-Badekas için ardından metre biriminde ağırlık merkezi. Yer merkezli koordinatlara uygulanır.</translation>
    </message>
    <message>
      <source>unchecked</source>
      <translation>denetimsiz</translation>
    </message>
    <message>
      <source>v is target − transformed source. et and es are the estimated errors, observed − adjusted, of the target and of the source.</source>
      <translation>v, hedef − dönüştürülmüş başlangıçtır. et ve es, hedef ve başlangıç sistemlerinin kestirilen hatalarıdır (ölçülen − dengeli).</translation>
    </message>
    <message>
      <source>velocity, time series, campaigns, monitoring, landslide, subsidence, rate</source>
      <translation>hız, zaman serisi, kampanyalar, izleme, heyelan, çökme</translation>
    </message>
    <message>
      <source>x and y are swapped: the points lie in {crs} only with the first coordinate as north. Pick the coordinate fields in the order east, north.</source>
      <translation>x ile y yer değiştirmiş: noktalar ancak ilk koordinat kuzey alınırsa {crs} içinde kalıyor. Koordinat alanlarını doğu, kuzey sırasıyla seçin.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>evet</translation>
    </message>
    <message>
      <source>{count} positions lie far outside the common points (more than twice as far from their centre as the farthest of them). The transformation is extrapolated there.</source>
      <translation>{count} konum eşlenik noktaların çok dışında (merkezlerine, en uzak eşlenik noktanın iki katından daha uzak). Dönüşüm orada ekstrapole edilir.</translation>
    </message>
    <message>
      <source>{count} precision fields were picked for {size} coordinates.</source>
      <translation>{size} koordinat için {count} duyarlık alanı seçildi.</translation>
    </message>
    <message>
      <source>{count} sessions measure the {baselines} baselines.</source>
      <translation>{baselines} baz {count} oturumda ölçülür.</translation>
    </message>
    <message>
      <source>{id} (control)</source>
      <translation>{id} (dayanak)</translation>
    </message>
    <message>
      <source>{input}: CRS</source>
      <translation>{input}: KRS</translation>
    </message>
    <message>
      <source>{input}: coordinate fields</source>
      <translation>{input}: koordinat alanları</translation>
    </message>
    <message>
      <source>{input}: covariance file</source>
      <translation>{input}: kovaryans dosyası</translation>
    </message>
    <message>
      <source>{input}: degrees of freedom</source>
      <translation>{input}: serbestlik derecesi</translation>
    </message>
    <message>
      <source>{input}: id field</source>
      <translation>{input}: nokta adı alanı</translation>
    </message>
    <message>
      <source>{input}: standard deviation fields</source>
      <translation>{input}: standart sapma alanları</translation>
    </message>
    <message>
      <source>{input}: variance factor</source>
      <translation>{input}: varyans faktörü</translation>
    </message>
    <message>
      <source>{level:g} %</source>
      <translation>%{level:g}</translation>
    </message>
    <message>
      <source>{method} is left out. {cause}</source>
      <translation>{method} dışarıda bırakıldı. {cause}</translation>
    </message>
    <message>
      <source>{method} predicts a point that was left out best, to {rms:.1f} mm. With few points that ranking is partly chance.</source>
      <translation>Dışarıda bırakılan bir noktayı en iyi {method} kestiriyor: {rms:.1f} mm. Nokta sayısı azken bu sıralama kısmen rastlantıdır.</translation>
    </message>
    <message>
      <source>{model} by {method}: the {count} common points fit with a residual of {rms:.1f} mm (r.m.s.).</source>
      <translation>{model}, {method} ile: {count} eşlenik nokta {rms:.1f} mm karesel ortalama düzeltmeyle uyuşuyor.</translation>
    </message>
    <message>
      <source>{moved} of {count} points moved: {ids}.</source>
      <translation>{count} noktadan {moved} tanesi hareket etti: {ids}.</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} ve {count} tane daha</translation>
    </message>
    <message>
      <source>{name} cannot be written ({cause}). Choose another format or place.</source>
      <translation>{name} yazılamıyor ({cause}). Başka bir biçim ya da yer seçin.</translation>
    </message>
    <message>
      <source>{name} has dimension {dimension}, which does not suit these points ({size} coordinates, {kind}). Use a transformation of their dimension.</source>
      <translation>{name} {dimension} boyutlu ve bu noktalara ({size} koordinat, {kind}) uymuyor. Noktaların boyutunda bir dönüşüm kullanın.</translation>
    </message>
    <message>
      <source>{name} has longitudes and latitudes but no CRS, and is taken as WGS 84.</source>
      <translation>{name} boylam ve enlem içeriyor ama KRS'si yok; WGS 84 sayıldı.</translation>
    </message>
    <message>
      <source>{name} has no CRS and is not geocentric: its axes are taken as the baselines' own.</source>
      <translation>{name} KRS içermiyor ve yer merkezli değil: eksenleri bazların eksenleri sayıldı.</translation>
    </message>
    <message>
      <source>{name} has no SOLUTION/MATRIX_ESTIMATE, so only its standard deviations are used.</source>
      <translation>{name} içinde SOLUTION/MATRIX_ESTIMATE olmadığından yalnız standart sapmalar kullanıldı.</translation>
    </message>
    <message>
      <source>{name} has no heights, so a height of 0 is used.</source>
      <translation>{name} yükseklik içermediğinden yükseklik 0 alındı.</translation>
    </message>
    <message>
      <source>{name} has no precision of the displacements, so the strain is not tested.</source>
      <translation>{name} yer değiştirmelerin duyarlığını içermediğinden gerinim test edilmedi.</translation>
    </message>
    <message>
      <source>{name} is geocentric with no CRS, and is taken as WGS 84.</source>
      <translation>{name} yer merkezli ve KRS'si yok; WGS 84 sayıldı.</translation>
    </message>
    <message>
      <source>{name} is in another CRS, and was converted by: {operation}.</source>
      <translation>{name} başka bir KRS'de; şu işlemle çevrildi: {operation}.</translation>
    </message>
    <message>
      <source>{name} is needed. Give it a value.</source>
      <translation>{name} gerekli. Bir değer verin.</translation>
    </message>
    <message>
      <source>{name} is not UTF-8, and is read as Windows-1254 (Turkish).</source>
      <translation>{name} UTF-8 değil; Windows-1254 (Türkçe) olarak okundu.</translation>
    </message>
    <message>
      <source>{name} is not a baseline file, and is left out.</source>
      <translation>{name} bir baz dosyası değil; dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>{name} lacks the precision of some coordinates, so the result has none.</source>
      <translation>{name} bazı koordinatların duyarlığını içermediğinden sonucun duyarlığı yok.</translation>
    </message>
    <message>
      <source>{name} marks these stations as constrained. List them as fixed in the adjustment: {ids}.</source>
      <translation>{name} şu noktaları kısıtlı olarak işaretliyor. Dengelemede sabit nokta olarak listeleyin: {ids}.</translation>
    </message>
    <message>
      <source>{name} must be a number from {low:g} to {high:g}, but is '{value}'.</source>
      <translation>{name}, {low:g} ile {high:g} arasında bir sayı olmalıdır; verilen değer '{value}'.</translation>
    </message>
    <message>
      <source>{name} must be greater than 0, but is {value}.</source>
      <translation>{name} 0'dan büyük olmalıdır; verilen değer {value}.</translation>
    </message>
    <message>
      <source>{name} must be true or false.</source>
      <translation>{name} true ya da false olmalıdır.</translation>
    </message>
    <message>
      <source>{name} stores no station names. From the file names: {base} to {rover}.</source>
      <translation>{name} nokta adı içermiyor. Dosya adlarından: {base} → {rover}.</translation>
    </message>
    <message>
      <source>{name} was adjusted with no station coordinates, so east, north and up below are really the geocentric X, Y and Z. Adjust it again with one station's approximate coordinates.</source>
      <translation>{name} nokta koordinatı olmadan dengelendiğinden aşağıdaki doğu, kuzey ve düşey aslında yer merkezli X, Y ve Z'dir. Bir noktanın yaklaşık koordinatlarıyla yeniden dengeleyin.</translation>
    </message>
    <message>
      <source>{name} was not processed in static mode, so its baseline rests on the last epoch alone.</source>
      <translation>{name} statik kipte değerlendirilmediğinden bazı yalnız son epoğa dayanıyor.</translation>
    </message>
    <message>
      <source>{name}, baseline in row {row} ({ends}): {problem} Correct or remove it.</source>
      <translation>{name}, {row}. satırdaki baz ({ends}): {problem} Düzeltin ya da silin.</translation>
    </message>
    <message>
      <source>{name}, line {line}: the row has more values than the header has names ({names}). Look for a separator inside a number or a name, such as a decimal comma.</source>
      <translation>{name}, satır {line}: satırda başlıktaki adlardan ({names}) daha çok değer var. Bir sayının ya da adın içinde, ondalık virgül gibi bir ayırıcı arayın.</translation>
    </message>
    <message>
      <source>{name}, line {line}: {message}</source>
      <translation>{name}, satır {line}: {message}</translation>
    </message>
    <message>
      <source>{name}, row {row}: {message}</source>
      <translation>{name}, satır {row}: {message}</translation>
    </message>
    <message>
      <source>{name}: '{value}' cannot be used. Check that it exists and is of the right kind.</source>
      <translation>{name}: '{value}' kullanılamıyor. Var olduğunu ve doğru türde olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>{name}: '{x}' is taken as east, but its values look like northings (Turkish lists call north X). If they are, set the CRS, or pick the fields in the order east, north.</source>
      <translation>{name}: '{x}' sağa değer sayıldı, ancak değerleri yukarı değerlere benziyor (Türkiye'de listelerde X yukarı değerdir). Öyleyse KRS'yi belirtin ya da alanları sağa, yukarı sırasıyla seçin.</translation>
    </message>
    <message>
      <source>{name}: SIGMA is used for the coordinates that have no precision.</source>
      <translation>{name}: duyarlığı olmayan koordinatlar için SIGMA kullanıldı.</translation>
    </message>
    <message>
      <source>{name}: each baseline needs two ids, a vector and a 3 × 3 covariance.</source>
      <translation>{name}: her baz için iki nokta adı, bir vektör ve 3 × 3 kovaryans gerekir.</translation>
    </message>
    <message>
      <source>{name}: ids from {ids}; coordinates from {coordinates}; {precision}; {crs}.</source>
      <translation>{name}: nokta adı kaynağı {ids}; koordinat kaynağı {coordinates}; {precision}; {crs}.</translation>
    </message>
    <message>
      <source>{name}: in row {rows} the line joins other stations than the id fields name. The ids are used; clear them to use the line.</source>
      <translation>{name}: {rows}. satırda çizgi, ad alanlarındakinden başka noktaları birleştiriyor. Adlar kullanıldı; çizgiyi kullanmak için adları silin.</translation>
    </message>
    <message>
      <source>{name}: line {line} is taken as a footer, and skipped.</source>
      <translation>{name}: {line}. satır alt bilgi sayılıp atlandı.</translation>
    </message>
    <message>
      <source>{name}: only GNSS baselines and points in X, Y, Z are read. Left out, by type: {types}.</source>
      <translation>{name}: yalnız GNSS bazları ve X, Y, Z cinsinden noktalar okunur. Türlerine göre alınmayanlar: {types}.</translation>
    </message>
    <message>
      <source>{name}: sigma and weight disagree in row {rows}, and sigma is used. To use a weight, clear its sigma.</source>
      <translation>{name}: {rows}. satırda sigma ile weight çelişiyor; sigma kullanıldı. Ağırlığı kullanmak için sigma değerini silin.</translation>
    </message>
    <message>
      <source>{name}: skipped as a title or comment, though it holds numbers: line {lines}.</source>
      <translation>{name}: sayı içerdiği hâlde üst yazı ya da yorum sayılıp atlanan satırlar: {lines}.</translation>
    </message>
    <message>
      <source>{name}: the coordinates are not degrees, so the layer's CRS is ignored.</source>
      <translation>{name}: koordinatlar derece olmadığından katmanın KRS'si yok sayıldı.</translation>
    </message>
    <message>
      <source>{name}: the covariance matrix is not symmetric and positive semi-definite. Export the whole matrix again, with all its digits.</source>
      <translation>{name}: kovaryans matrisi simetrik ve pozitif yarı tanımlı değil. Matrisin tamamını tüm basamaklarıyla yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>{name}: the geometry and the fields x, y, z differ. The geometry is used.</source>
      <translation>{name}: geometri ile x, y, z alanları farklı. Geometri kullanıldı.</translation>
    </message>
    <message>
      <source>{name}: the last epoch is not a fixed solution (Q = {flag}).</source>
      <translation>{name}: son epok sabitlenmiş (fixed) bir çözüm değil (Q = {flag}).</translation>
    </message>
    <message>
      <source>{name}: the matrix does not agree with the STD_DEV column. The matrix is used.</source>
      <translation>{name}: matris STD_DEV sütunuyla uyuşmuyor. Matris kullanıldı.</translation>
    </message>
    <message>
      <source>{name}: the matrix is multiplied by the variance factor, as STD_DEV is.</source>
      <translation>{name}: matris, STD_DEV gibi varyans faktörüyle çarpıldı.</translation>
    </message>
    <message>
      <source>{name}: the points in the field '{field}' are read as thousands separators.</source>
      <translation>{name}: '{field}' alanındaki noktalar binlik ayırıcı olarak okundu.</translation>
    </message>
    <message>
      <source>{name}: the points lie far outside the area of {crs}. Check the CRS, the order of east and north, and thousands separators.</source>
      <translation>{name}: noktalar {crs} bölgesinin çok dışında. KRS'yi, sağa ve yukarı sırasını ve binlik ayırıcıları denetleyin.</translation>
    </message>
    <message>
      <source>{name}: the values show that '{east}' is east and '{north}' is north, and are read so.</source>
      <translation>{name}: değerler '{east}' sütununun sağa, '{north}' sütununun yukarı olduğunu gösteriyor; öyle okundu.</translation>
    </message>
    <message>
      <source>{name}: {count} records are marked as ignored, and are left out.</source>
      <translation>{name}: {count} kayıt yok sayılacak olarak işaretli; alınmadı.</translation>
    </message>
    <message>
      <source>{name}: {count} records repeat an earlier file's exactly, and are left out.</source>
      <translation>{name}: {count} kayıt önceki bir dosyadakilerle aynı; alınmadı.</translation>
    </message>
    <message>
      <source>{problem} Correct: {ids}.</source>
      <translation>{problem} Düzeltilecekler: {ids}.</translation>
    </message>
    <message>
      <source>{role}: baseline number {row} leads from {id} to itself. Correct or remove it.</source>
      <translation>{role}: {row}. baz {id} noktasından yine kendisine gidiyor. Düzeltin ya da silin.</translation>
    </message>
    <message>
      <source>{role}: the network falls apart. No baseline connects {ids} to the other stations. Add baselines to them, allow longer ones, or leave these stations out.</source>
      <translation>{role}: ağ parçalara ayrılıyor. {ids} noktalarını diğerlerine bağlayan baz yok. Bunlara baz ekleyin, daha uzun bazlara izin verin ya da bu noktaları çıkarın.</translation>
    </message>
    <message>
      <source>{role}: there are no baselines.</source>
      <translation>{role}: baz yok.</translation>
    </message>
    <message>
      <source>{role}: {ids} not found in {place}. Check the spelling, and separate ids with commas.</source>
      <translation>{role}: {ids}, {place} içinde bulunamadı. Yazımı denetleyin ve adları virgülle ayırın.</translation>
    </message>
    <message>
      <source>{source} is the mirror image of {target}: x and y are swapped in one of them (Turkish and German lists call north X). Pick the coordinate fields in the order east, north.</source>
      <translation>{source}, {target} girdisinin ayna görüntüsü: birinde x ile y yer değiştirmiş (Türkiye ve Almanya'da listelerde X yukarı değerdir). Koordinat alanlarını sağa, yukarı sırasıyla seçin.</translation>
    </message>
    <message>
      <source>{value} in the field '{field}' is not a valid precision: it must be positive.</source>
      <translation>'{field}' alanındaki {value} geçerli bir duyarlık değil: pozitif olmalıdır.</translation>
    </message>
    <message>
      <source>{what}: {count} is past the limit of {limit}. Split the work into smaller parts.</source>
      <translation>{what}: {count}, {limit} sınırını aşıyor. İşi daha küçük parçalara bölün.</translation>
    </message>
    <message>
      <source>σ is a standard deviation. MDD is the smallest displacement that the test finds in 80 % of cases, in the point's weakest direction: a smaller movement may have gone unnoticed.</source>
      <translation>σ standart sapmadır. MDD, noktanın en zayıf doğrultusunda testin %80 olasılıkla bulduğu en küçük yer değiştirmedir: daha küçük bir hareket fark edilmemiş olabilir.</translation>
    </message>
    <message>
      <source>σ to reach</source>
      <translation>Ulaşılacak σ</translation>
    </message>
  </context>
</TS>
