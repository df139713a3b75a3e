<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr">
  <context>
    <name>GeoTLS</name>
    <message>
      <source>'Automatic' is the nearest pixel for a palette, and else bilinear. Take the nearest pixel for classes, such as land use.</source>
      <translation>'Otomatik', renk paleti varsa en yakın pikseli, yoksa çift doğrusal yöntemi kullanır. Arazi kullanımı gibi sınıflar için en yakın pikseli seçin.</translation>
    </message>
    <message>
      <source>'Automatic' takes it as stated unless the data disagree, and estimates it where none is stated. An estimate takes about six stable points. The plane and the heights each get a factor, and a stated precision then gives only the relative weights.</source>
      <translation>'Otomatik', veriler çelişmedikçe duyarlığı verildiği gibi alır, verilmemişse kestirir. Kestirim için yaklaşık altı durağan nokta gerekir. Yatay konum ve yükseklik ayrı birer çarpan alır; verilen duyarlık o zaman yalnızca bağıl ağırlıkları belirler.</translation>
    </message>
    <message>
      <source>'{crs}' is not a CRS that PROJ knows.</source>
      <translation>'{crs}', PROJ'un tanıdığı bir koordinat sistemi değil.</translation>
    </message>
    <message>
      <source>'{crs}' is not tied to the Earth. Pick another CRS.</source>
      <translation>'{crs}' yeryüzüne bağlı değil. Başka bir koordinat sistemi seçin.</translation>
    </message>
    <message>
      <source>'{field}' has the values of a pole's length, so it is not read as the points' height. If it is their height, pick the coordinate fields or name it z.</source>
      <translation>'{field}' değerleri jalon boyuna benzediğinden noktaların yüksekliği olarak okunmadı. Yükseklikse koordinat alanlarını seçin ya da alanı z olarak adlandırın.</translation>
    </message>
    <message>
      <source>'{field}' holds heights above the ellipsoid, but those of {crs} are above sea level, and they can be 100 m apart. Use a CRS with no vertical datum.</source>
      <translation>'{field}' elipsoit yüksekliklerini içeriyor, ancak {crs} yükseklikleri ortometrik; arada 100 m fark olabilir. Düşey datumu olmayan bir koordinat sistemi kullanın.</translation>
    </message>
    <message>
      <source>'{field}' is one horizontal displacement, and the other is missing. Add it or, to follow this one alone, pick it as the only coordinate field.</source>
      <translation>'{field}' yatay yer değiştirmelerden biri, öteki eksik. Onu da ekleyin veya yalnız bunu izlemek için tek koordinat alanı olarak seçin.</translation>
    </message>
    <message>
      <source>'{field}' is read as the points' height, but is low enough to be that of an antenna or a prism. Pick the coordinate fields to settle it, or name it z or pole.</source>
      <translation>'{field}' noktaların yüksekliği olarak okundu, ancak anten ya da reflektör yüksekliği olabilecek kadar küçük. Kesinleştirmek için koordinat alanlarını seçin ya da alanın adını z veya jalon yapın.</translation>
    </message>
    <message>
      <source>'{field}' is used, but {others} could be meant too. To settle it, pick the fields or rename one.</source>
      <translation>'{field}' kullanıldı, ancak {others} de kastedilmiş olabilir. Kesinleştirmek için alanları seçin ya da birini yeniden adlandırın.</translation>
    </message>
    <message>
      <source>'{line}' is no setting, and is not used.</source>
      <translation>'{line}' bir ayar değil ve kullanılmadı.</translation>
    </message>
    <message>
      <source>'{ours}' of {first} and '{theirs}' of {second} are different kinds of height: one is above the ellipsoid and one above sea level. Their difference counts as movement. Give the same kind in both.</source>
      <translation>{first} içindeki '{ours}' ile {second} içindeki '{theirs}' farklı türde yükseklikler: biri elipsoit yüksekliği, diğeri ortometrik. Aradaki fark hareket sayılır. İkisinde de aynı türü verin.</translation>
    </message>
    <message>
      <source>'{text}' can be read as a decimal or with a thousands separator. Remove the separators.</source>
      <translation>'{text}' hem ondalıklı hem de binlik ayırıcılı okunabilir. Ayırıcıları kaldırın.</translation>
    </message>
    <message>
      <source>'{text}' does not name two stations. Write them as FROM-TO, or set another separator with .SEPARATOR.</source>
      <translation>'{text}' iki nokta adı içermiyor. Adları FROM-TO biçiminde yazın ya da .SEPARATOR ile başka bir ayırıcı belirtin.</translation>
    </message>
    <message>
      <source>'{text}' in the field '{field}' is no limit. Write a length above 0, such as 0.02 or 20 mm, or leave it empty.</source>
      <translation>'{field}' alanındaki '{text}' bir sınır değil. 0,02 ya da 20 mm gibi 0'dan büyük bir uzunluk yazın ya da boş bırakın.</translation>
    </message>
    <message>
      <source>'{text}' in the field '{field}' is not a number. Correct it.</source>
      <translation>'{field}' alanındaki '{text}' bir sayı değil. Düzeltin.</translation>
    </message>
    <message>
      <source>'{text}' in the parameters is not a number. Correct it.</source>
      <translation>Parametrelerdeki '{text}' bir sayı değil. Düzeltin.</translation>
    </message>
    <message>
      <source>'{text}' is no event. Use one of: {choices}.</source>
      <translation>'{text}' bir olay değil. Şunlardan birini kullanın: {choices} (ya da yenilendi, sıfırlandı, iptal, not).</translation>
    </message>
    <message>
      <source>'{text}' is no length. Write it as 0.02 or 20 mm.</source>
      <translation>'{text}' bir uzunluk değil. 0,02 ya da 20 mm biçiminde yazın.</translation>
    </message>
    <message>
      <source>'{text}' is no role.</source>
      <translation>'{text}' bir rol değil.</translation>
    </message>
    <message>
      <source>'{text}' is not a date, but may be a count of days. In a spreadsheet, format the cells as dates and save again. Write a modified Julian day as a date, such as 1998-03-14.</source>
      <translation>'{text}' bir tarih değil, ama gün sayısı olabilir. Hesap tablosunda hücreleri tarih olarak biçimlendirip yeniden kaydedin. Değiştirilmiş Jülyen gününü 1998-03-14 gibi bir tarih olarak yazın.</translation>
    </message>
    <message>
      <source>'{text}' is not a date. Write it as 1998-03-14, 14.03.1998 or 1998.2.</source>
      <translation>'{text}' bir tarih değil. 1998-03-14, 14.03.1998 ya da 1998.2 biçiminde yazın.</translation>
    </message>
    <message>
      <source>'{text}' is not a date. Write it as 2025-10-13 or 13.10.2025.</source>
      <translation>'{text}' bir tarih değil. 2025-10-13 ya da 13.10.2025 biçiminde yazın.</translation>
    </message>
    <message>
      <source>'{text}' is not a number of 0 or more.</source>
      <translation>'{text}' 0 ya da daha büyük bir sayı değil.</translation>
    </message>
    <message>
      <source>'{unit}' in the field '{field}' is not a known unit, so the values are taken as they stand. If they need converting, write m, mm, ft, usft, deg or gon in the brackets.</source>
      <translation>'{field}' alanındaki '{unit}' bilinen bir birim olmadığından değerler olduğu gibi alındı. Çevrilmeleri gerekiyorsa parantez içine m, mm, ft, usft, deg ya da gon yazın.</translation>
    </message>
    <message>
      <source>'{value}' is not a valid choice. Use one of: {choices}.</source>
      <translation>'{value}' geçerli bir seçenek değil. Şunlardan birini kullanın: {choices}.</translation>
    </message>
    <message>
      <source>'{x}' is taken as east, but its values look like northings (Turkish lists call north X). If they are, set the CRS, or pick the fields in the order east, north.</source>
      <translation>'{x}' Sağa (Y) sayıldı, ancak değerleri yukarı değerlere benziyor (Türkiye'de listelerde X yukarı değerdir). Öyleyse koordinat sistemini belirtin ya da alanları Sağa (Y), Yukarı (X) sırasıyla seçin.</translation>
    </message>
    <message>
      <source>'{x}' is taken as east, but lists that put Y before X mostly call north X. Name the fields easting and northing, or pick them in the order east, north.</source>
      <translation>'{x}' Sağa (Y) sayıldı, ancak Y'yi X'ten önce yazan listelerde X çoğunlukla yukarı değerdir. Alanları easting ve northing olarak adlandırın ya da Sağa (Y), Yukarı (X) sırasıyla seçin.</translation>
    </message>
    <message>
      <source>'{x}' is taken as east, but {crs} itself calls north X, and the values fit both ways. Name the fields easting and northing, or pick them in the order east, north.</source>
      <translation>'{x}' Sağa (Y) sayıldı, ancak {crs} tanımında X yukarı değerdir ve değerler iki sıraya da uyuyor. Alanları easting ve northing olarak adlandırın ya da Sağa (Y), Yukarı (X) sırasıyla seçin.</translation>
    </message>
    <message>
      <source>(at epoch {epoch})</source>
      <translation>({epoch} epoğunda)</translation>
    </message>
    <message>
      <source>1 cm on the map is {size} mm; an arrow is horizontal, a bar vertical</source>
      <translation>Haritada 1 cm, gerçekte {size} mm; ok yatay, çubuk düşey harekettir</translation>
    </message>
    <message>
      <source>10 mm is {strain:g} ppm; red extends, blue shortens</source>
      <translation>10 mm = {strain:g} ppm; kırmızı uzama, mavi kısalma</translation>
    </message>
    <message>
      <source>2 with an alarm, 1 if a person should look, else 0</source>
      <translation>Alarm varsa 2, birinin bakması gerekiyorsa 1, yoksa 0</translation>
    </message>
    <message>
      <source>90 % interval</source>
      <translation>%90 aralığı</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>%95 aralığı</translation>
    </message>
    <message>
      <source>&lt;{element}&gt; is not known, and is left out.</source>
      <translation>&lt;{element}&gt; tanınmıyor ve dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>A .gsi, .dat or .gkf file, or a table with type, from_id, to_id, value and unit.</source>
      <translation>Bir .gsi, .dat ya da .gkf dosyası ya da type, from_id, to_id, value ve unit içeren bir tablo.</translation>
    </message>
    <message>
      <source>A .ncn, .gsi, .xml or .txt file.</source>
      <translation>Bir .ncn, .gsi, .xml ya da .txt dosyası.</translation>
    </message>
    <message>
      <source>A DXF that is written to a DXF keeps its layers, texts and colours.</source>
      <translation>DXF olarak yazılan bir DXF çiziminin tabakaları, yazıları ve renkleri korunur.</translation>
    </message>
    <message>
      <source>A Gama file must hold one &lt;network&gt;.</source>
      <translation>Bir Gama dosyasında tek bir &lt;network&gt; bulunmalıdır.</translation>
    </message>
    <message>
      <source>A GeoTIFF (.tif).</source>
      <translation>Bir GeoTIFF dosyası (.tif).</translation>
    </message>
    <message>
      <source>A STAR*NET file does not name the grid of its stations. Other formats do not need this.</source>
      <translation>STAR*NET dosyası, noktalarının projeksiyonunu belirtmez. Diğer biçimler için gerekmez.</translation>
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
      <source>A closed line per independent short loop of baselines or of levelling: its stations, length and misclosure in metres, the misclosure in ppm of the length, its test t and t_crit, and what a tolerance allows.</source>
      <translation>Bazların ya da nivelmanın her bağımsız kısa lupu için kapalı bir çizgi: noktaları, metre cinsinden uzunluğu ve kapanma hatası, uzunluğun milyonda biri cinsinden kapanma hatası (ppm), testi t ve t_crit ile hata sınırının izin verdiği değer.</translation>
    </message>
    <message>
      <source>A cluster needs rows of its own, and a covariance matrix of their size.</source>
      <translation>Her korelasyonlu ölçü grubunun kendine ait satırları ve bunların sayısına uygun bir kovaryans matrisi olmalıdır.</translation>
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
      <source>A dam watched for three years, from its folder (simulated)</source>
      <translation>Üç yıl izlenen bir baraj, klasöründen (benzetim)</translation>
    </message>
    <message>
      <source>A decimal year, for an operation that changes with time, such as ITRF2014 to ETRF2000.</source>
      <translation>ITRF2014'ten ETRF2000'e geçiş gibi zamana bağlı işlemler için ondalık yıl.</translation>
    </message>
    <message>
      <source>A decimal year, such as 2005.0 for TUREF. The points move by their own velocities, in the fields vx vy vz or ve vn vu, or by those of the stations.</source>
      <translation>Ondalık yıl; örneğin TUREF için 2005.0. Noktalar vx vy vz ya da ve vn vu alanlarındaki kendi hızlarıyla veya hızı bilinen noktalardan kestirilen hızlarla kaydırılır.</translation>
    </message>
    <message>
      <source>A decimal year, such as 2025.3. The stations are brought to it by their fields vx vy vz or ve vn vu, in metres a year, and epoch.</source>
      <translation>2025.3 gibi ondalık bir yıl. Noktalar bu tarihe, yılda metre cinsinden vx vy vz ya da ve vn vu alanları ve epoch alanıyla taşınır.</translation>
    </message>
    <message>
      <source>A dense network is easier to read on A3.</source>
      <translation>Sık bir ağ A3'te daha kolay okunur.</translation>
    </message>
    <message>
      <source>A distance must be above 0. Correct or remove it.</source>
      <translation>Uzunluk 0'dan büyük olmalıdır. Düzeltin ya da silin.</translation>
    </message>
    <message>
      <source>A factor of 2 says that this type was measured half as well as stated. It is reliable from a redundancy of about 10.</source>
      <translation>2 çarpanı, bu türün verilenin yarısı kadar iyi ölçüldüğünü gösterir. Fazla ölçü sayısı yaklaşık 10'dan başlayarak güvenilirdir.</translation>
    </message>
    <message>
      <source>A file cannot be written ({cause}). Nothing was changed. Close it in other programs, make room on the disk, or choose another place.</source>
      <translation>Bir dosya yazılamıyor ({cause}). Hiçbir şey değişmedi. Dosyayı diğer programlarda kapatın, diskte yer açın ya da başka bir yer seçin.</translation>
    </message>
    <message>
      <source>A file in the format {format} names its own columns. Those given are not used.</source>
      <translation>{format} biçimindeki dosya sütunlarını kendisi adlandırır. Verilen adlar kullanılmadı.</translation>
    </message>
    <message>
      <source>A file of baselines or observations in any known format, or the path of a folder of them. A DynAdjust measurement file brings its stations and its geoid.</source>
      <translation>Bilinen herhangi bir biçimde baz ya da ölçü dosyası veya bunları içeren klasörün yolu. DynAdjust ölçü dosyası noktalarını ve jeoidini de getirir.</translation>
    </message>
    <message>
      <source>A file of the folder is left out. {problem}</source>
      <translation>Klasördeki bir dosya dışarıda bırakıldı. {problem}</translation>
    </message>
    <message>
      <source>A file or the path of a folder, as for 'Adjust survey'. Its measured values are not used.</source>
      <translation>'Ölçüleri dengele'deki gibi bir dosya ya da klasör yolu. Ölçülen değerleri kullanılmaz.</translation>
    </message>
    <message>
      <source>A forecast assumes that the point will go on accelerating until it fails. A harmless surge can look the same, and a slope can fail sooner or with no acceleration: no forecast does not mean safe.</source>
      <translation>Tahmin, noktanın göçene kadar hızlanmayı sürdüreceğini varsayar. Zararsız, geçici bir hızlanma da aynı görünebilir; bir yamaç daha erken veya hiç hızlanmadan da göçebilir: tahmin olmaması güvenli demek değildir.</translation>
    </message>
    <message>
      <source>A full sight has three observations, so one sigma cannot be meant. Give the row a type.</source>
      <translation>Tam bir gözlemde üç ölçü vardır, bu yüzden tek bir sigma kastedilmiş olamaz. Satıra bir tür verin.</translation>
    </message>
    <message>
      <source>A geocentric CRS needs three coordinates.</source>
      <translation>Yer merkezli bir koordinat sistemi için üç koordinat gerekir.</translation>
    </message>
    <message>
      <source>A geoid undulation needs points with heights, in a geographic or projected CRS.</source>
      <translation>Jeoit yüksekliği için coğrafi ya da projeksiyonlu bir koordinat sisteminde, yüksekliği olan noktalar gerekir.</translation>
    </message>
    <message>
      <source>A grid lies on longitudes and latitudes, but {name} lacks the CRS of its source or its target. Set the CRS of both inputs, and estimate it again.</source>
      <translation>Grid, boylam ve enlemler üzerinde tanımlanır, ama {name} içinde başlangıç ya da hedef koordinat sistemi yok. İki girdinin de koordinat sistemini belirtip yeniden kestirin.</translation>
    </message>
    <message>
      <source>A grid's name must end in .gsb for NTv2, or in .tif for GeoTIFF.</source>
      <translation>Gridin adı NTv2 için .gsb, GeoTIFF için .tif ile bitmelidir.</translation>
    </message>
    <message>
      <source>A height changes by the shift, plus each slope times the source's distance from the centroid along that axis. 1 ppm is 1 mm per kilometre.</source>
      <translation>Bir yükseklik, öteleme kadar ve her eksende eğim ile başlangıç noktasının ağırlık merkezine o eksendeki uzaklığının çarpımı kadar değişir. 1 ppm, kilometrede 1 mm'dir.</translation>
    </message>
    <message>
      <source>A length</source>
      <translation>Uzunluk</translation>
    </message>
    <message>
      <source>A levelling line begins at another point in the lines {lines}.</source>
      <translation>{lines} satırlarında başka bir noktadan yeni bir nivelman hattı başlıyor.</translation>
    </message>
    <message>
      <source>A limit of {value:g} is taken as {value:g} m, far above any movement here. If you meant millimetres, give {metres:g}.</source>
      <translation>{value:g} olarak verilen sınır {value:g} m sayıldı; bu, buradaki tüm hareketlerin çok üzerinde. Milimetre demek istediyseniz {metres:g} verin.</translation>
    </message>
    <message>
      <source>A line per baseline: from_id, to_id, weight in 1/cm², redundancy from 0 to 1, and length, sigma and mdb in metres; repeats, where they are known.</source>
      <translation>Her baz için bir çizgi: from_id, to_id, 1/cm² cinsinden weight, 0 ile 1 arasında redundancy, metre cinsinden length, sigma ve mdb; biliniyorsa repeats.</translation>
    </message>
    <message>
      <source>A line per baseline: id, from_id, to_id, dx dy dz, cxx…czz and, where it is known, session.</source>
      <translation>Her baz için bir çizgi: id, from_id, to_id, dx dy dz, cxx…czz ve biliniyorsa session.</translation>
    </message>
    <message>
      <source>A line per observation, with its residual (adjusted − observed): v in the row's unit, or vx vy vz and ve vn vu for a baseline; redundancy from 0 to 1, mdb, t, t_crit, outlier and excluded.</source>
      <translation>Her ölçü için bir çizgi ve düzeltmesi (dengeli − ölçülen): satırın biriminde v ya da baz için vx vy vz ve ve vn vu; 0 ile 1 arasında redundancy, mdb, t, t_crit, outlier ve excluded.</translation>
    </message>
    <message>
      <source>A line per observation: redundancy from 0 to 1, and the smallest detectable blunder mdb in its unit.</source>
      <translation>Her ölçü için bir çizgi: 0 ile 1 arasında fazla ölçü payı redundancy ve kendi biriminde belirlenebilir en küçük hata mdb.</translation>
    </message>
    <message>
      <source>A list for staking out needs east and north on a grid. Convert the points to one first.</source>
      <translation>Aplikasyon listesi için Sağa (Y) ve Yukarı (X) değerleri gerekir. Noktaları önce projeksiyonlu bir koordinat sistemine çevirin.</translation>
    </message>
    <message>
      <source>A map cannot have geocentric coordinates. Give the target CRS, such as a UTM zone.</source>
      <translation>Bir harita yer merkezli koordinatlarda olamaz. Hedef koordinat sistemini, örneğin bir UTM dilimini verin.</translation>
    </message>
    <message>
      <source>A map needs grid coordinates, or longitudes and latitudes. Give those.</source>
      <translation>Harita için projeksiyon koordinatları veya boylam ve enlem gerekir. Bunları verin.</translation>
    </message>
    <message>
      <source>A matrix of {rows} rows does not belong to {count} different points.</source>
      <translation>{rows} satırlı bir matris {count} farklı noktaya ait olamaz.</translation>
    </message>
    <message>
      <source>A movement of the size given is found in 80 % of cases, in the point's weakest direction, where two such surveys are compared on the reference points ({ids}) with this datum: {datum} (DATUM={index}).</source>
      <translation>Böyle iki periyot referans noktalarında ({ids}) şu datumla karşılaştırılırsa, verilen büyüklükteki hareket noktanın en zayıf yönünde %80 olasılıkla bulunur: {datum} (DATUM={index}).</translation>
    </message>
    <message>
      <source>A movement of the size given is found in 80 % of cases, where two such campaigns are compared by a shift alone on the reference stations ({ids}). It is a little less where the precision has to be estimated from few baselines.</source>
      <translation>Böyle iki kampanya, referans noktaları ({ids}) üzerinde yalnız ötelemeyle karşılaştırıldığında verilen büyüklükteki hareket %80 olasılıkla bulunur. Duyarlık az sayıda bazdan kestirilmek zorundaysa bu oran biraz düşer.</translation>
    </message>
    <message>
      <source>A movement of {usual:g} {unit} would have been found in four cases out of five; at the weakest point, {id}, one of {most:g} {unit}. Smaller movements may have gone unnoticed.</source>
      <translation>{usual:g} {unit} büyüklüğünde bir hareket beş durumun dördünde bulunurdu; en zayıf nokta olan {id} için bu değer {most:g} {unit}. Daha küçük hareketler gözden kaçmış olabilir.</translation>
    </message>
    <message>
      <source>A movement that they all share cannot be seen.</source>
      <translation>Hepsinin ortak hareketi görülemez.</translation>
    </message>
    <message>
      <source>A new mark goes on from the old one's last displacement. Unless both were measured in one campaign, what the point moved between the two is not known, and its σ allows for that.</source>
      <translation>Yeni tesis, eskisinin son yer değiştirmesinden devam eder. İkisi aynı kampanyada ölçülmediyse noktanın aradaki hareketi bilinmez; bu, noktanın σ değerine katılmıştır.</translation>
    </message>
    <message>
      <source>A number or the name of a field: N = h − H on the points' own datum. It is added to the heights, unless they go to sea level.</source>
      <translation>Bir sayı ya da alan adı: noktaların kendi datumunda N = h − H. Ortometrik yükseklik istenmedikçe yüksekliklere eklenir.</translation>
    </message>
    <message>
      <source>A plan needs at least two stations, each with x and y.</source>
      <translation>Bir plan için yatay konumu olan en az iki nokta gerekir.</translation>
    </message>
    <message>
      <source>A plan needs the place of each point. Add these to the stations: {ids}.</source>
      <translation>Ön analiz için her noktanın yeri gerekir. Şunları istasyonlara ekleyin: {ids}.</translation>
    </message>
    <message>
      <source>A plan needs the rough places of its points. Give them as the stations.</source>
      <translation>Plan için noktaların yaklaşık yerleri gerekir. Bunları ağ noktaları olarak verin.</translation>
    </message>
    <message>
      <source>A plan that detects a movement of 25 mm</source>
      <translation>25 mm'lik hareketi belirleyen bir plan</translation>
    </message>
    <message>
      <source>A point has moved if the probability is over 0.95, and probably moved if over 0.5.</source>
      <translation>Olasılık 0,95'in üzerindeyse nokta hareket etmiştir; 0,5'in üzerindeyse büyük olasılıkla hareket etmiştir.</translation>
    </message>
    <message>
      <source>A point of the fit is predicted from the others to {rms:.1f} mm (r.m.s.).</source>
      <translation>Kestirime giren bir nokta diğerlerinden {rms:.1f} mm karesel ortalama hatayla kestiriliyor.</translation>
    </message>
    <message>
      <source>A point outside the datum is tested at α = {alpha:g}, which is the chance that a point at rest is reported as moved.</source>
      <translation>Datum dışındaki bir nokta α = {alpha:g} ile test edilir; bu, duran bir noktanın hareketli bildirilme olasılığıdır.</translation>
    </message>
    <message>
      <source>A point per station, with the planned sx sy sz and the smallest detectable movement mdd, in metres.</source>
      <translation>Her ağ noktası için bir nokta: metre cinsinden planlanan sx sy sz ve belirlenebilir en küçük hareket mdd.</translation>
    </message>
    <message>
      <source>A point per station: the planned sx sy sz, the criterion's s_wanted, the smallest detectable movement mdd and the error ellipsoid's axis_a, axis_b and axis_c, in metres.</source>
      <translation>Her ağ noktası için bir nokta: metre cinsinden planlanan sx sy sz, ölçütün s_wanted değeri, belirlenebilir en küçük hareket mdd ve hata elipsoidinin axis_a, axis_b ve axis_c eksenleri.</translation>
    </message>
    <message>
      <source>A point that moves by this much or more, in any direction, is marked. Give a number, such as 0.02 or 20 mm, or the name of a field that has each point's own limit.</source>
      <translation>Herhangi bir yönde bu kadar ya da daha çok hareket eden nokta işaretlenir. 0.02 ya da 20 mm gibi bir sayı ya da her noktanın kendi sınırını içeren bir alanın adını verin.</translation>
    </message>
    <message>
      <source>A positive angle turns the source's axis anticlockwise. The difference between two angles about one axis is the shear, which a similarity does not have.</source>
      <translation>Pozitif açı, başlangıç sisteminin eksenini saat yönünün tersine döndürür. Aynı eksen çevresindeki iki açının farkı, benzerlik dönüşümünde bulunmayan diklikten sapmadır.</translation>
    </message>
    <message>
      <source>A quotation mark is not closed. Close or remove it.</source>
      <translation>Bir tırnak işareti kapatılmamış. Kapatın ya da silin.</translation>
    </message>
    <message>
      <source>A raster file in any format that GDAL reads.</source>
      <translation>GDAL'ın okuduğu herhangi bir biçimde raster dosyası.</translation>
    </message>
    <message>
      <source>A raster of N in metres, interpolated bilinearly, in place of the undulation. N refers to the ellipsoid of the raster's CRS.</source>
      <translation>Jeoit yüksekliğinin yerine, bilineer enterpole edilen, metre cinsinden bir N rasteri. N, rasterin koordinat sisteminin elipsoidine göredir.</translation>
    </message>
    <message>
      <source>A raster of N in metres. Without it, the geoid's tilt is estimated where GNSS meets levelled heights.</source>
      <translation>Metre biriminde N rasteri. Verilmezse, GNSS ile nivelman yüksekliklerinin birleştiği yerde jeoidin eğimi kestirilir.</translation>
    </message>
    <message>
      <source>A retaining wall from a total station's files (simulated)</source>
      <translation>Total station dosyalarından bir istinat duvarı (simülasyon)</translation>
    </message>
    <message>
      <source>A rough mean height, which only a transformation in space needs.</source>
      <translation>Yaklaşık ortalama yükseklik; yalnızca uzaydaki bir dönüşüm için gerekir.</translation>
    </message>
    <message>
      <source>A row for each point: its state (measured, new, missing or retired); de dn du since zero, with sde sdn sdu; pe pn pu since it was last measured; along and across its axis; p_moved, moved and sure; v_recent, speeding and alarm; and the forecast in fail_date, fail_from and fail_to. What was not tested is empty.</source>
      <translation>Her nokta için bir satır: state alanında ölçüm durumu (measured, new, missing ya da retired); sıfır ölçüsünden bu yana de dn du ile sde sdn sdu; son ölçümünden bu yana pe pn pu; eksenine göre along ve across; p_moved, moved ve sure; v_recent, speeding ve alarm; fail_date, fail_from ve fail_to alanlarında göçme tahmini. Test edilmeyen değerler boştur.</translation>
    </message>
    <message>
      <source>A row per method: var_factor; rms of the residuals, loo_rms of the points left out, and max_diff from weighted TLS, in metres.</source>
      <translation>Her yöntem için bir satır: var_factor; metre biriminde düzeltmelerin rms değeri, dışarıda bırakılan noktaların loo_rms değeri ve ağırlıklı TEKK'den fark max_diff.</translation>
    </message>
    <message>
      <source>A row per observation: type, from_id, to_id, backsight, value, sigma, unit, set, hi, ht and length. An instrument's file adds readings, spread, face_error or stored.</source>
      <translation>Her ölçü için bir satır: type, from_id, to_id, backsight, value, sigma, unit, set, hi, ht ve length. Alet dosyaları buna readings, spread, face_error ya da stored alanlarını ekler.</translation>
    </message>
    <message>
      <source>A selection needs the points as a layer in the project, with a feature for each row.</source>
      <translation>Seçim için noktalar, her satıra bir obje düşecek biçimde projede bir katman olmalıdır.</translation>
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
      <source>A similarity has a shift, a rotation of any size and a scale. A site calibration is a similarity of grid coordinates and an inclined plane in height. On heights alone, every other model is a shift.</source>
      <translation>Benzerlik dönüşümünde bir öteleme, her büyüklükte olabilen bir dönüklük ve bir ölçek vardır. Saha kalibrasyonu, projeksiyon koordinatlarında benzerlik ve yükseklikte eğik düzlemdir. Yalnız yüksekliklerde diğer tüm modeller bir ötelemedir.</translation>
    </message>
    <message>
      <source>A site calibration works on grid coordinates. Convert the points to a projected CRS first, such as their UTM zone.</source>
      <translation>Saha kalibrasyonu projeksiyon koordinatlarıyla çalışır. Önce noktaları, UTM dilimleri gibi bir projeksiyonlu koordinat sistemine çevirin.</translation>
    </message>
    <message>
      <source>A standard deviation is negative or not a number.</source>
      <translation>Bir standart sapma negatif ya da sayı değil.</translation>
    </message>
    <message>
      <source>A standard deviation must be above 0. Correct it, or leave it empty.</source>
      <translation>Standart sapma 0'dan büyük olmalıdır. Düzeltin ya da boş bırakın.</translation>
    </message>
    <message>
      <source>A step is a sudden, lasting shift. It is reported, and is no part of the velocity.</source>
      <translation>Sıçrama, ani ve kalıcı bir kaymadır. Raporlanır ve hıza katılmaz.</translation>
    </message>
    <message>
      <source>A step was found in the latest days: {steps}. It is no part of a velocity, and raises no alarm. Find out whether the ground moved. If the equipment did, add it to the known steps.</source>
      <translation>Son günlerde bir sıçrama bulundu: {steps}. Sıçrama hıza katılmaz ve alarm vermez. Zeminin hareket edip etmediğini araştırın. Neden donanımsa bunu bilinen sıçramalara ekleyin.</translation>
    </message>
    <message>
      <source>A subfolder or a file for each campaign, with its date in its name, such as 2025-10-13.</source>
      <translation>Her kampanya için adında tarihi olan (2025-10-13 gibi) bir alt klasör ya da dosya.</translation>
    </message>
    <message>
      <source>A sudden jump in the latest days, which may be a blunder or real, needs a look: {ids}.</source>
      <translation>Son günlerde, kaba hata da gerçek de olabilecek ani bir sıçrama var; incelenmeli: {ids}.</translation>
    </message>
    <message>
      <source>A surface follows the distortion of an old network, or a local geoid. Collocation smooths the points' own errors away; the spline passes through every point.</source>
      <translation>Yüzey, eski bir ağın distorsiyonunu ya da yerel jeoidi izler. Kollokasyon noktaların kendi hatalarını süzer; spline her noktadan geçer.</translation>
    </message>
    <message>
      <source>A surface gains little or nothing: with one ({method}), a point that was left out is predicted to {surface:.1f} mm, against {model:.1f} mm without.</source>
      <translation>Yüzeyin kazancı az ya da hiç yok: dışarıda bırakılan bir nokta yüzeyle ({method}) {surface:.1f} mm, yüzeysiz {model:.1f} mm hatayla kestiriliyor.</translation>
    </message>
    <message>
      <source>A surface gains: with one ({method}), a point that was left out is predicted to {surface:.1f} mm, against {model:.1f} mm without. Choose it as the interpolation.</source>
      <translation>Yüzey kazanç sağlıyor: dışarıda bırakılan bir nokta yüzeyle ({method}) {surface:.1f} mm, yüzeysiz {model:.1f} mm hatayla kestiriliyor. Enterpolasyon olarak bunu seçin.</translation>
    </message>
    <message>
      <source>A table cannot hold the file's correlations, so they are left out. To use them, give the file itself to the adjustment.</source>
      <translation>Dosyadaki korelasyonlar bir tabloya sığmaz; dışarıda bırakıldılar. Kullanmak için dengelemeye dosyanın kendisini verin.</translation>
    </message>
    <message>
      <source>A table with from_id and to_id, or lines drawn between the stations. It may have sigma, or sx sy sz or se sn su, in metres, or weight = (1 cm / sigma)²; and repeats.</source>
      <translation>from_id ve to_id içeren bir tablo ya da noktalar arasına çizilmiş çizgiler. Metre cinsinden sigma, sx sy sz ya da se sn su veya weight = (1 cm / sigma)² ile repeats içerebilir.</translation>
    </message>
    <message>
      <source>A table with from_id, to_id, dx dy dz in metres, and cxx…czz in m² or sx sy sz. Rows with one value in a session field were observed together.</source>
      <translation>from_id, to_id, metre cinsinden dx dy dz ve m² cinsinden cxx…czz ya da sx sy sz içeren bir tablo. session alanında aynı değeri taşıyan satırlar birlikte ölçülmüştür.</translation>
    </message>
    <message>
      <source>A table with type, from_id, to_id, value and unit, as 'Import observations' gives it; or the path of an instrument's file.</source>
      <translation>'Ölçüleri içe aktar' aracının verdiği gibi type, from_id, to_id, value ve unit içeren bir tablo; ya da bir alet dosyasının yolu.</translation>
    </message>
    <message>
      <source>A target has the name of its own station, so these sights are left out: {ids}. Rename the station or the target in the file.</source>
      <translation>Bakılan nokta, durulan noktayla aynı adı taşıyor; bu yüzden şu ölçüler dışarıda bırakıldı: {ids}. Dosyada ikisinden birinin adını değiştirin.</translation>
    </message>
    <message>
      <source>A text list, a workbook (.xlsx, .xls, .ods), or a file in one of the formats above.</source>
      <translation>Bir metin listesi, bir çalışma kitabı (.xlsx, .xls, .ods) ya da yukarıdaki biçimlerden birinde bir dosya.</translation>
    </message>
    <message>
      <source>A time is repeated with different coordinates: {places}. Remove the duplicate rows, or give the dates their time of day, in UTC if the clock goes back after summer time.</source>
      <translation>Aynı zaman farklı koordinatlarla yineleniyor: {places}. Yinelenen satırları silin ya da tarihlere saatlerini ekleyin; yaz saatinden sonra saatler geri alınıyorsa UTC kullanın.</translation>
    </message>
    <message>
      <source>A title or comment says '{remark}', but lengths with no unit are taken as metres. Give the unit in a field 'unit', or after a name, as in 'dh (ft)'.</source>
      <translation>Bir üst yazıda ya da yorumda '{remark}' geçiyor, ancak birimi olmayan uzunluklar metre sayıldı. Birimi bir 'unit' alanında ya da 'dh (ft)' gibi adın ardında verin.</translation>
    </message>
    <message>
      <source>A title or comment says '{remark}', but only a unit in a field's name counts, so lengths are taken as metres. Write the unit after each name, as in 'x (ft)' or 'sx (mm)'.</source>
      <translation>Bir üst yazıda ya da yorumda '{remark}' geçiyor, ancak yalnız alan adındaki birim dikkate alındığından uzunluklar metre sayıldı. Birimi 'x (ft)' ya da 'sx (mm)' gibi her adın ardına yazın.</translation>
    </message>
    <message>
      <source>A tolerance must be 0 or more.</source>
      <translation>Hata sınırı 0 ya da daha büyük olmalıdır.</translation>
    </message>
    <message>
      <source>A transformation in space also depends on the height. The grid holds for {height:.0f} m, and is about {error:.1f} mm off for each 100 m above or below that. For grids that hold at every height, estimate in the plane and the heights apart.</source>
      <translation>3B bir dönüşüm yüksekliğe de bağlıdır. Grid {height:.0f} m yükseklik için geçerlidir; bunun üstündeki ya da altındaki her 100 m için yaklaşık {error:.1f} mm hata verir. Her yükseklikte geçerli gridler için 2B dönüşümü ve yükseklik dönüşümünü ayrı ayrı kestirin.</translation>
    </message>
    <message>
      <source>A transformation in the plane or of heights needs a projected CRS. Convert the coordinates to one first, or work in space.</source>
      <translation>2B dönüşüm ya da yükseklik dönüşümü için projeksiyonlu bir koordinat sistemi gerekir. Önce koordinatları çevirin ya da 3B çalışın.</translation>
    </message>
    <message>
      <source>A transformation that you estimated, to change the datum in place of PROJ's operation.</source>
      <translation>Datumu PROJ'un işlemi yerine değiştirecek, sizin kestirdiğiniz bir dönüşüm.</translation>
    </message>
    <message>
      <source>A transformed raster is a GeoTIFF. Let its name end in .tif.</source>
      <translation>Dönüştürülmüş raster bir GeoTIFF dosyasıdır. Adı .tif ile bitsin.</translation>
    </message>
    <message>
      <source>A value is missing or far too large. Correct it.</source>
      <translation>Bir değer eksik ya da aşırı büyük. Düzeltin.</translation>
    </message>
    <message>
      <source>A vector needs the records G1, G2 and G3, in this order. One is missing.</source>
      <translation>Bir vektör için sırasıyla G1, G2 ve G3 kayıtları gerekir. Biri eksik.</translation>
    </message>
    <message>
      <source>A velocity is taken over the shortest time in which it stands out from the measuring error, if any.</source>
      <translation>Hız, ölçü hatasından ayırt edilebildiği en kısa süre üzerinden verilir; ayırt edilemiyorsa verilmez.</translation>
    </message>
    <message>
      <source>A zenith angle must lie between 0 and half a circle. Reduce the readings of the second face to the first, the directions too.</source>
      <translation>Başucu açısı 0 ile yarım daire arasında olmalıdır. İkinci durum okumalarını, doğrultularla birlikte, birinci duruma indirgeyin.</translation>
    </message>
    <message>
      <source>ALONG_RATIO must be between 0.82 and 1.41: beyond that the criterion is not a covariance matrix.</source>
      <translation>ALONG_RATIO 0.82 ile 1.41 arasında olmalıdır: bunun dışında ölçüt matrisi bir kovaryans matrisi olmaz.</translation>
    </message>
    <message>
      <source>About</source>
      <translation>Dönme ekseni</translation>
    </message>
    <message>
      <source>Above sea level, from ellipsoidal heights</source>
      <translation>Ortometrik; elipsoit yüksekliklerinden</translation>
    </message>
    <message>
      <source>Above the ellipsoid, where the heights are above sea level. Each 6.4 m is 1 ppm of the distances.</source>
      <translation>Yükseklikler deniz seviyesinden ise jeoidin elipsoitten yüksekliği. Her 6,4 m, uzunluklarda 1 ppm eder.</translation>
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
      <source>Across</source>
      <translation>Enine</translation>
    </message>
    <message>
      <source>Across the axis</source>
      <translation>Eksene dik</translation>
    </message>
    <message>
      <source>Add observations, or name the points in EXCLUDE.</source>
      <translation>Ölçü ekleyin ya da noktaları EXCLUDE listesine yazın.</translation>
    </message>
    <message>
      <source>Add reference points or, if the surveys share one vertical, set DATUM to 4 ('{datum}').</source>
      <translation>Referans noktası ekleyin ya da ölçmelerin düşey doğrultusu aynıysa DATUM değerini 4 ('{datum}') yapın.</translation>
    </message>
    <message>
      <source>Add reference points, or choose a simpler DATUM.</source>
      <translation>Referans noktası ekleyin ya da DATUM için daha basit bir model seçin.</translation>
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
      <source>Adjust epoch {number}</source>
      <translation>{number}. periyodu dengele</translation>
    </message>
    <message>
      <source>Adjust levelling or total-station network</source>
      <translation>Nivelman ya da total station ağını dengele</translation>
    </message>
    <message>
      <source>Adjust network</source>
      <translation>Ağı dengele</translation>
    </message>
    <message>
      <source>Adjust one kind of observation</source>
      <translation>Tek tür ölçüyü dengele</translation>
    </message>
    <message>
      <source>Adjust survey</source>
      <translation>Ölçüleri dengele</translation>
    </message>
    <message>
      <source>Adjusted alone, the baselines have a variance factor of {factor:.4g}. Their standard deviations were therefore multiplied by {root:.3g} before the other data joined them, so that each has its fair weight. State their real precision to avoid this.</source>
      <translation>Bazlar tek başına dengelendiğinde varyans faktörü {factor:.4g} çıkıyor. Her veri hak ettiği ağırlığı alsın diye, öteki verilerle birleştirilmeden önce standart sapmaları {root:.3g} ile çarpıldı. Bunu önlemek için gerçek duyarlıklarını verin.</translation>
    </message>
    <message>
      <source>Adjusted stations</source>
      <translation>Dengelenmiş noktalar</translation>
    </message>
    <message>
      <source>Adjusted stations in {crs}</source>
      <translation>{crs} sisteminde dengelenmiş noktalar</translation>
    </message>
    <message>
      <source>Adjusted with no coordinates</source>
      <translation>Koordinatsız dengelendi</translation>
    </message>
    <message>
      <source>Adjusts GNSS baselines, total-station sights and levelling together, from their own files.</source>
      <translation>GNSS bazlarını, total station ölçülerini ve nivelmanı kendi dosyalarından, birlikte dengeler.</translation>
    </message>
    <message>
      <source>Adjusts a network of GNSS baselines: free, on fixed stations, or on weighted control.</source>
      <translation>Bir GNSS baz ağını serbest, sabit noktalara dayalı ya da ağırlıklı dayanak noktalarıyla dengeler.</translation>
    </message>
    <message>
      <source>Adjusts heights, a plane network or a spatial one: free, on fixed stations, or on weighted control.</source>
      <translation>Yükseklik ağını, yatay ağı ya da 3B ağı dengeler: serbest, sabit noktalara ya da ağırlıklı dayanak noktalarına dayalı olarak.</translation>
    </message>
    <message>
      <source>Affine</source>
      <translation>Afin</translation>
    </message>
    <message>
      <source>Alarm</source>
      <translation>Alarm durumu</translation>
    </message>
    <message>
      <source>Alarm at {ids}.</source>
      <translation>Alarm: {ids}.</translation>
    </message>
    <message>
      <source>Alarm limit</source>
      <translation>Alarm sınırı</translation>
    </message>
    <message>
      <source>Algorithm for weighted TLS</source>
      <translation>Ağırlıklı TEKK algoritması</translation>
    </message>
    <message>
      <source>All attributes are kept, and points get their propagated precision in metres. An attribute whose name the result needs gets '_in' added. A surface is applied too, and so is its inverse. Features beyond the common points give a warning.</source>
      <translation>Tüm öznitelikler korunur ve noktalara, yayılan duyarlıkları metre cinsinden eklenir. Adı sonuç için gereken bir özniteliğe '_in' eklenir. Yüzey ve tersi de uygulanır. Ortak noktaların dışındaki objeler için uyarı verilir.</translation>
    </message>
    <message>
      <source>All clear: no point that was tested has reached its limit.</source>
      <translation>Sorun yok: test edilen hiçbir nokta sınırına ulaşmadı.</translation>
    </message>
    <message>
      <source>All its files are read as one survey. A list of points among them gives the stations.</source>
      <translation>İçindeki bütün dosyalar tek periyot olarak okunur. Aralarındaki nokta listesi ağ noktalarını verir.</translation>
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
      <source>All the baselines to {ids} are left out, so these stations are too.</source>
      <translation>{ids} noktalarına giden tüm bazlar dışlandığından bu noktalar da dışlandı.</translation>
    </message>
    <message>
      <source>All the observations are left out. Shorten the list of those to leave out.</source>
      <translation>Tüm ölçüler dışlanmış. Dışlanacak ölçülerin listesini kısaltın.</translation>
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
      <source>Allowed</source>
      <translation>Hata sınırı</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Boyuna</translation>
    </message>
    <message>
      <source>Along is in the direction of the point's axis, and across is to the right of it.</source>
      <translation>Boyuna bileşen noktanın ekseni yönünde, enine bileşen eksenin sağına doğrudur.</translation>
    </message>
    <message>
      <source>Along the axis</source>
      <translation>Eksen boyunca</translation>
    </message>
    <message>
      <source>Always</source>
      <translation>Her zaman</translation>
    </message>
    <message>
      <source>An HTML page with the finding, figures, tables and settings.</source>
      <translation>Bulguyu, şekilleri, tabloları ve ayarları içeren bir HTML sayfası.</translation>
    </message>
    <message>
      <source>An angle needs a backsight. Fill it in.</source>
      <translation>Açı için geri bakış noktası gerekir. Bunu girin.</translation>
    </message>
    <message>
      <source>An annual and a half-yearly swing. They need about 1.5 years to be told from a velocity.</source>
      <translation>Yıllık ve altı aylık birer salınım. Hızdan ayırt edilmeleri için yaklaşık 1,5 yıl gerekir.</translation>
    </message>
    <message>
      <source>An antenna height is 0 in the header, so the baseline ends at the antenna and not at the mark. Unless the antenna sits on the mark, enter its height in RTKLIB, or set the antenna type to * to take it from the RINEX file.</source>
      <translation>Başlıkta bir anten yüksekliği 0; bu yüzden baz zemin noktasında değil antende bitiyor. Anten doğrudan noktanın üzerinde durmuyorsa yüksekliğini RTKLIB'e girin ya da RINEX dosyasından alınması için anten türünü * yapın.</translation>
    </message>
    <message>
      <source>An earlier file has sessions of the same name, such as {session}, and they are taken as the same. If each file counts its own sessions, give them different names.</source>
      <translation>Önceki bir dosyada aynı adlı oturumlar var (örneğin {session}) ve bunlar aynı oturum sayıldı. Her dosya oturumlarını kendi içinde numaralıyorsa oturumlara farklı adlar verin.</translation>
    </message>
    <message>
      <source>An empty cell is not a date. Fill it in, or remove its row.</source>
      <translation>Boş hücre bir tarih değildir. Hücreyi doldurun ya da satırını silin.</translation>
    </message>
    <message>
      <source>An enlarged arrow of each point's horizontal movement. Heights alone get a bar up or down.</source>
      <translation>Her noktanın yatay hareketi için büyütülmüş bir ok. Yalnız yükseklik varsa yukarı ya da aşağı bir çubuk çizilir.</translation>
    </message>
    <message>
      <source>An enlarged ellipse at each point, at the confidence level of the test.</source>
      <translation>Her noktada, testin güven düzeyinde, büyütülmüş bir elips.</translation>
    </message>
    <message>
      <source>An inclined plane or a surface of heights needs the x and y of each point. Add them, or fit a plain shift.</source>
      <translation>Eğik düzlem ya da yükseklik yüzeyi için her noktanın Sağa (Y) ve Yukarı (X) değerleri gerekir. Bunları ekleyin ya da yalnız bir öteleme kestirin.</translation>
    </message>
    <message>
      <source>An instrument's coordinates are east and north. Pick a projected CRS, or none.</source>
      <translation>Aletin koordinatları doğu ve kuzeydir. Bir projeksiyonlu koordinat sistemi seçin ya da boş bırakın.</translation>
    </message>
    <message>
      <source>An instrument's file, or a table: a row per sight with station, target, Hz, V and SD; a levelling book; or a row per observation with type, from_id, to_id, value and unit.</source>
      <translation>Bir alet dosyası ya da tablo: her bakış için Durulan Nokta, Bakılan Nokta, Yatay Açı, Düşey Açı ve Eğik Mesafe içeren bir satır; nivelman karnesi; ya da her ölçü için type, from_id, to_id, value ve unit içeren bir satır.</translation>
    </message>
    <message>
      <source>An instrument's standard deviation</source>
      <translation>Aletin standart sapması</translation>
    </message>
    <message>
      <source>An observation is an outlier where its test value is above the critical one.</source>
      <translation>Test değeri kritik değerin üstünde olan ölçü uyuşumsuzdur.</translation>
    </message>
    <message>
      <source>An observed height needs its standard deviation. Fill it in.</source>
      <translation>Ölçü olarak verilen bir yüksekliğin standart sapması gerekir. Bunu doldurun.</translation>
    </message>
    <message>
      <source>An operation that you chose for the two CRSs in the project's properties is used.</source>
      <translation>Proje özelliklerinde bu iki koordinat sistemi için seçtiğiniz bir işlem varsa o kullanılır.</translation>
    </message>
    <message>
      <source>Analyse time series</source>
      <translation>Zaman serilerini analiz et</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Açılar</translation>
    </message>
    <message>
      <source>Angles and distances</source>
      <translation>Açı ve kenar</translation>
    </message>
    <message>
      <source>Annual amplitude</source>
      <translation>Yıllık genlik</translation>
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
      <source>Approximate coordinates are found from the observations, and each observation is tested for a blunder. Rows with no sigma get the instruments' precision, which is among the advanced parameters. For a deformation analysis, pass on the points and the covariance file.</source>
      <translation>Yaklaşık koordinatlar ölçülerden bulunur ve her ölçü kaba hata için test edilir. sigma değeri olmayan satırlar, gelişmiş parametreler arasındaki alet duyarlığını alır. Deformasyon analizi için noktaları ve kovaryans dosyasını aktarın.</translation>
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
      <source>Approximate coordinates, which put the result on the map. None of them is held.</source>
      <translation>Sonucu haritaya yerleştiren yaklaşık koordinatlar. Hiçbiri sabit tutulmaz.</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Oklar</translation>
    </message>
    <message>
      <source>Arrows and 95 % confidence ellipses are enlarged {scale:.10g} times. An arrow that stays inside its ellipse may be no more than measuring error.</source>
      <translation>Oklar ve %95 güven elipsleri {scale:.10g} kat büyütülmüştür. Elipsinin içinde kalan bir ok yalnızca ölçü hatası olabilir.</translation>
    </message>
    <message>
      <source>As chosen: {operation}</source>
      <translation>Seçilen işlem: {operation}</translation>
    </message>
    <message>
      <source>As stated</source>
      <translation>Verildiği gibi</translation>
    </message>
    <message>
      <source>As the target CRS has them</source>
      <translation>Hedef koordinat sistemindeki gibi</translation>
    </message>
    <message>
      <source>Astronomic azimuths</source>
      <translation>Astronomik azimutlar</translation>
    </message>
    <message>
      <source>At or over the alarm limit: {ids}</source>
      <translation>Alarm sınırına ulaşan ya da aşanlar: {ids}</translation>
    </message>
    <message>
      <source>At or over the alarm limit: {ids}.</source>
      <translation>Alarm sınırına ulaşan ya da aşanlar: {ids}.</translation>
    </message>
    <message>
      <source>At or over the warning limit: {ids}.</source>
      <translation>Uyarı sınırına ulaşan ya da aşanlar: {ids}.</translation>
    </message>
    <message>
      <source>At the latest</source>
      <translation>En geç</translation>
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
      <source>At {ids}, a movement in some direction cannot be found at all.</source>
      <translation>{ids} noktalarında bazı yönlerdeki hareket hiç bulunamaz.</translation>
    </message>
    <message>
      <source>At {ids}, each campaign deviates from the line much as the one before did: the noise is correlated, or the speed changes. The velocities are then less precise than stated. The algorithm geotls:analyzeseries allows for that.</source>
      <translation>{ids} noktalarında her kampanya doğrudan, bir öncekine benzer biçimde sapıyor: gürültü korelasyonlu ya da hız değişiyor. Bu durumda hızlar belirtilenden daha az duyarlıdır. geotls:analyzeseries algoritması bunu hesaba katar.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Otomatik</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Eksen</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Açıklık</translation>
    </message>
    <message>
      <source>Azimuths</source>
      <translation>Açıklıklar</translation>
    </message>
    <message>
      <source>Back under the alarm limit</source>
      <translation>Alarm sınırının altına inen</translation>
    </message>
    <message>
      <source>Back within the limits</source>
      <translation>Sınırların içine dönen</translation>
    </message>
    <message>
      <source>Backsight</source>
      <translation>Geri bakış noktası</translation>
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
      <source>Baselines can only be joined to stations in a CRS with REDUCTION switched on.</source>
      <translation>Bazlar, bir koordinat sistemindeki istasyonlara ancak REDUCTION açıkken bağlanabilir.</translation>
    </message>
    <message>
      <source>Baselines do not tell which way is up, and the other data need that. Give the approximate coordinates of one station, with their CRS.</source>
      <translation>Bazlar düşey doğrultuyu belirlemez; öteki veriler için ise bu gerekir. Bir istasyonun yaklaşık koordinatlarını koordinat sistemiyle birlikte verin.</translation>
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
      <source>Baselines that were observed at the same time share their errors. Give them the same value in a field named session, or the precision will look better than it is.</source>
      <translation>Aynı anda ölçülen bazların hataları ortaktır. Bunlara session adlı bir alanda aynı değeri verin; yoksa duyarlık olduğundan iyi görünür.</translation>
    </message>
    <message>
      <source>Baselines to deformation</source>
      <translation>Bazlardan deformasyona</translation>
    </message>
    <message>
      <source>Baselines to leave out of campaign {number}</source>
      <translation>{number}. kampanyada dışarıda bırakılacak bazlar</translation>
    </message>
    <message>
      <source>Baselines to process</source>
      <translation>Değerlendirilecek bazlar</translation>
    </message>
    <message>
      <source>Baselines with their repeats</source>
      <translation>Tekrarlarıyla birlikte baz sayısı</translation>
    </message>
    <message>
      <source>Before the last run</source>
      <translation>Son çalıştırmadan önce</translation>
    </message>
    <message>
      <source>Benchmarks within levelling lines</source>
      <translation>Nivelman hatları içindeki röperler</translation>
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
      <source>Bilinear</source>
      <translation>Çift doğrusal</translation>
    </message>
    <message>
      <source>Both CRSs have the same vertical datum, so the undulation is not needed.</source>
      <translation>İki koordinat sisteminin düşey datumu aynı olduğundan jeoit yüksekliği gerekmez.</translation>
    </message>
    <message>
      <source>By default Displacements, or Velocities.</source>
      <translation>Varsayılan olarak Yer değiştirmeler ya da Hızlar.</translation>
    </message>
    <message>
      <source>By default events.* in the folder, with the fields date, id, event and new_id. After 'replaced' or 'reset' a point's history goes on from its last value. After 'retired' it is not missed.</source>
      <translation>Varsayılan, klasördeki olaylar.* ya da events.* dosyasıdır; alanları tarih, nokta, olay ve 'yeni ad'dır. 'yenilendi' ya da 'sıfırlandı' olayından sonra noktanın geçmişi son değerinden sürer. 'iptal' olayından sonra nokta aranmaz.</translation>
    </message>
    <message>
      <source>By default it is chosen so that the grid follows the transformation to 1 mm.</source>
      <translation>Varsayılan olarak, grid dönüşümü 1 mm içinde izleyecek biçimde seçilir.</translation>
    </message>
    <message>
      <source>By default points.* in the folder. Ids with rough coordinates, and optionally role (reference or auxiliary), warning and alarm (m), v_warning and v_alarm (m a year), axis (an azimuth in degrees) and profile (a name).</source>
      <translation>Varsayılan, klasördeki noktalar.* ya da points.* dosyasıdır. Nokta adları ve yaklaşık koordinatlar; isteğe bağlı olarak rol (referans ya da yardımcı), uyarı ve alarm (m), v_uyarı ve v_alarm (m/yıl), eksen (derece olarak açıklık) ve profil (bir ad).</translation>
    </message>
    <message>
      <source>By default the contact in the QGIS project's metadata whose role is client or owner.</source>
      <translation>Varsayılan olarak QGIS projesinin üst verisinde rolü client ya da owner olan kişi.</translation>
    </message>
    <message>
      <source>By default the layer's own.</source>
      <translation>Verilmezse katmanın kendi koordinat sistemi.</translation>
    </message>
    <message>
      <source>By default {value:g}.</source>
      <translation>Varsayılan: {value:g}.</translation>
    </message>
    <message>
      <source>By probability</source>
      <translation>Olasılığa göre</translation>
    </message>
    <message>
      <source>C = ({signal:.1f} mm)², L = {length:.0f} m; noise of a point {noise:.1f} mm</source>
      <translation>C = ({signal:.1f} mm)², L = {length:.0f} m; bir noktanın gürültüsü {noise:.1f} mm</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Koordinat sistemi</translation>
    </message>
    <message>
      <source>CRS of STAR*NET's coordinates</source>
      <translation>STAR*NET koordinatlarının koordinat sistemi</translation>
    </message>
    <message>
      <source>CRS of the file's coordinates</source>
      <translation>Dosyadaki koordinatların koordinat sistemi</translation>
    </message>
    <message>
      <source>CRS of the lists</source>
      <translation>Listelerin koordinat sistemi</translation>
    </message>
    <message>
      <source>CRS of the result</source>
      <translation>Sonucun koordinat sistemi</translation>
    </message>
    <message>
      <source>CSV, text, Excel, SINEX, Bernese, Gama, LandXML, GSI, Netcad, coordinate list, read, load</source>
      <translation>CSV, metin, Excel, SINEX, Bernese, Gama, LandXML, GSI, Netcad, koordinat listesi, oku, yükle</translation>
    </message>
    <message>
      <source>Campaign</source>
      <translation>Kampanya</translation>
    </message>
    <message>
      <source>Campaign of {date}: {text}</source>
      <translation>{date} kampanyası: {text}</translation>
    </message>
    <message>
      <source>Campaign {number}: {date}; zero campaign: {zero}</source>
      <translation>{number}. kampanya: {date}; sıfır ölçüsü: {zero}</translation>
    </message>
    <message>
      <source>Campaigns</source>
      <translation>Kampanyalar</translation>
    </message>
    <message>
      <source>Campaigns that were left out</source>
      <translation>Kullanılmayan kampanyalar</translation>
    </message>
    <message>
      <source>Campaigns that were left out: {names}.</source>
      <translation>Kullanılmayan kampanyalar: {names}.</translation>
    </message>
    <message>
      <source>Campaigns: {count} is past the limit of {limit}. For continuous monitoring use the algorithm geotls:analyzeseries. If a campaign lasts several days, set WINDOW.</source>
      <translation>Kampanya sayısı: {count}, {limit} sınırını aşıyor. Sürekli izleme için geotls:analyzeseries algoritmasını kullanın. Bir kampanya birkaç gün sürüyorsa WINDOW değerini verin.</translation>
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
      <source>Cells in {name}</source>
      <translation>{name} içindeki hücre sayısı</translation>
    </message>
    <message>
      <source>Centring: σ (mm)</source>
      <translation>Merkezlendirme: σ (mm)</translation>
    </message>
    <message>
      <source>Centroid {axis} (m)</source>
      <translation>Ağırlık merkezi {axis} (m)</translation>
    </message>
    <message>
      <source>Chain the steps</source>
      <translation>Adımları zincirle</translation>
    </message>
    <message>
      <source>Change of area</source>
      <translation>Alan değişimi</translation>
    </message>
    <message>
      <source>Characters in a line of {name}</source>
      <translation>{name} dosyasının bir satırındaki karakter sayısı</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Denetim noktası</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Kontrol eden</translation>
    </message>
    <message>
      <source>Choose none where the observations are reduced to the grid already, as in a textbook.</source>
      <translation>Ölçüler, ders kitaplarındaki gibi projeksiyona zaten indirgenmişse 'Yok' seçin.</translation>
    </message>
    <message>
      <source>Chooses which GNSS baselines to measure, and how precisely, for a wanted precision of the stations.</source>
      <translation>Noktalarda istenen duyarlık için hangi GNSS bazlarının hangi duyarlıkla ölçüleceğini seçer.</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>İşveren</translation>
    </message>
    <message>
      <source>Code field</source>
      <translation>Kod alanı</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Sütunlar</translation>
    </message>
    <message>
      <source>Columns of {name}</source>
      <translation>{name} içindeki sütun sayısı</translation>
    </message>
    <message>
      <source>Combined network adjustment</source>
      <translation>Bütünleşik ağ dengelemesi</translation>
    </message>
    <message>
      <source>Common point</source>
      <translation>Ortak nokta</translation>
    </message>
    <message>
      <source>Common points</source>
      <translation>Ortak noktalar</translation>
    </message>
    <message>
      <source>Common points of a surface</source>
      <translation>Bir yüzeyin ortak nokta sayısı</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Yöntemleri karşılaştır</translation>
    </message>
    <message>
      <source>Compare surfaces too</source>
      <translation>Yüzeyleri de karşılaştır</translation>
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
      <source>Continuous monitoring</source>
      <translation>Sürekli izleme</translation>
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
      <source>Coordinate system</source>
      <translation>Koordinat sistemi</translation>
    </message>
    <message>
      <source>Coordinate system: {name}.</source>
      <translation>Koordinat sistemi: {name}.</translation>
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
      <source>Coordinates at the first survey</source>
      <translation>İlk ölçmedeki koordinatlar</translation>
    </message>
    <message>
      <source>Coordinates or observations of {ids} repeat those of an earlier campaign to the last digit. Check that no file was copied. If they are control that was held, make them reference points.</source>
      <translation>{ids} noktalarının koordinatları ya da ölçüleri, önceki bir kampanyadakilerle son basamağına kadar aynı. Bir dosyanın kopyalanıp kopyalanmadığını kontrol edin. Sabit tutulan noktalarsa bunları referans noktası yapın.</translation>
    </message>
    <message>
      <source>Coordinates, displacements or heights in a row per point and campaign, a column per point or a column per date. Each date is one campaign.</source>
      <translation>Koordinatlar, yer değiştirmeler veya yükseklikler: her nokta ve kampanya için bir satır, her nokta için bir sütun veya her tarih için bir sütun. Her tarih bir kampanyadır.</translation>
    </message>
    <message>
      <source>Coordinates, displacements or heights in a row per point and time, a column per point or a column per date. Or a station file: tenv3, txyz2, tenv or .pos. No precision is needed.</source>
      <translation>Koordinatlar, yer değiştirmeler veya yükseklikler: her nokta ve zaman için bir satır, her nokta için bir sütun veya her tarih için bir sütun. Ya da bir istasyon dosyası: tenv3, txyz2, tenv veya .pos. Duyarlık gerekmez.</translation>
    </message>
    <message>
      <source>Corner {number}</source>
      <translation>{number}. köşe</translation>
    </message>
    <message>
      <source>Covariance</source>
      <translation>Kovaryans</translation>
    </message>
    <message>
      <source>Covariance file</source>
      <translation>Kovaryans dosyası</translation>
    </message>
    <message>
      <source>Covariance in height</source>
      <translation>Yükseklikte kovaryans</translation>
    </message>
    <message>
      <source>Covariance in the plane</source>
      <translation>Düzlemde kovaryans</translation>
    </message>
    <message>
      <source>Covariance of the displacements</source>
      <translation>Yer değiştirmelerin kovaryansı</translation>
    </message>
    <message>
      <source>Critical value</source>
      <translation>Kritik değer</translation>
    </message>
    <message>
      <source>Critical value of steadiness</source>
      <translation>Düzgünlük kritik değeri</translation>
    </message>
    <message>
      <source>Critical value of the global test</source>
      <translation>Global testin kritik değeri</translation>
    </message>
    <message>
      <source>Critical value of the scale's test</source>
      <translation>Ölçek testinin kritik değeri</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Kübik</translation>
    </message>
    <message>
      <source>Curvature, refraction and the grid's scale</source>
      <translation>Eğrilik, refraksiyon ve projeksiyon ölçeği</translation>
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
      <source>Date</source>
      <translation>Tarih</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Tarih alanı</translation>
    </message>
    <message>
      <source>Date of the last campaign to use</source>
      <translation>Kullanılacak son kampanyanın tarihi</translation>
    </message>
    <message>
      <source>Date of the latest campaign that was used</source>
      <translation>Kullanılan son kampanyanın tarihi</translation>
    </message>
    <message>
      <source>Date of the report</source>
      <translation>Rapor tarihi</translation>
    </message>
    <message>
      <source>Date of the survey (year)</source>
      <translation>Ölçü tarihi (yıl)</translation>
    </message>
    <message>
      <source>Date of the zero campaign</source>
      <translation>Sıfır ölçüsünün tarihi</translation>
    </message>
    <message>
      <source>Dates no more than this many days apart are one campaign, with one datum. With 0, each date is a campaign of its own.</source>
      <translation>Aralarında en çok bu kadar gün olan tarihler, tek datumlu bir kampanyadır. 0 verilirse her tarih ayrı bir kampanyadır.</translation>
    </message>
    <message>
      <source>Dates such as 14.03.1998 or 1998-03-14, or decimal years. By default date, epoch or tarih.</source>
      <translation>14.03.1998 ya da 1998-03-14 gibi tarihler ya da ondalık yıllar. Varsayılan alan date, epoch ya da tarih.</translation>
    </message>
    <message>
      <source>Dates such as {example} are read as decimal years, but look like a year with the number of a month or a day. If they are, the velocities are wrong: write them as 2022-07-15, or as 2022-196 for a day of the year.</source>
      <translation>{example} gibi tarihler ondalık yıl olarak okundu, ancak yıl ile ay ya da gün numarasına benziyor. Öyleyse hızlar yanlıştır: tarihleri 2022-07-15 ya da yılın günü için 2022-196 biçiminde yazın.</translation>
    </message>
    <message>
      <source>Dates such as {example} are read with the year last, but may begin with it. If they do, the velocities are wrong: write the year with four digits.</source>
      <translation>{example} gibi tarihler yıl sonda olacak biçimde okundu, ancak yılla başlıyor olabilirler. Öyleyse hızlar yanlıştır: yılı dört basamakla yazın.</translation>
    </message>
    <message>
      <source>Dates with or without a time of day, such as 2024-03-14 08:30, or decimal years. By default the field called date, or the only one that holds dates.</source>
      <translation>Saatli ya da saatsiz tarihler (2024-03-14 08:30 gibi) ya da ondalık yıllar. Varsayılan olarak date adlı alan ya da tarih içeren tek alan.</translation>
    </message>
    <message>
      <source>Datum defect</source>
      <translation>Datum defekti</translation>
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
      <source>Datum: {datum}. Movement of this kind that all datum points share cannot be seen. The shifts are those of the datum points' centroid, and a positive angle turns the points anticlockwise.</source>
      <translation>Datumun türü: {datum}. Tüm datum noktalarında ortak olan bu tür bir hareket görülemez. Ötelemeler datum noktalarının ağırlık merkezine aittir; pozitif açı noktaları saat yönünün tersine döndürür.</translation>
    </message>
    <message>
      <source>Days for 1 mm</source>
      <translation>1 mm için gün</translation>
    </message>
    <message>
      <source>Days for the latest velocity</source>
      <translation>Son hız için gün sayısı</translation>
    </message>
    <message>
      <source>Days within one campaign</source>
      <translation>Bir kampanya içindeki gün sayısı</translation>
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
      <source>Dependent baselines, which add no redundancy</source>
      <translation>Fazla ölçü getirmeyen bağımlı bazlar</translation>
    </message>
    <message>
      <source>Did you mean '{name}'?</source>
      <translation>'{name}' mi demek istediniz?</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Fark</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Boyut</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Doğrultular</translation>
    </message>
    <message>
      <source>Directions: σ (mgon)</source>
      <translation>Doğrultular: σ (mgon)</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Yer değiştirme</translation>
    </message>
    <message>
      <source>Displacement since the campaign before (mm)</source>
      <translation>Önceki kampanyadan bu yana yer değiştirme (mm)</translation>
    </message>
    <message>
      <source>Displacement since the zero campaign.</source>
      <translation>Sıfır ölçüsünden bu yana yer değiştirme.</translation>
    </message>
    <message>
      <source>Displacement since {date} (mm)</source>
      <translation>{date} tarihinden bu yana yer değiştirme (mm)</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Yer değiştirmeler</translation>
    </message>
    <message>
      <source>Displacements in time</source>
      <translation>Zaman içinde yer değiştirmeler</translation>
    </message>
    <message>
      <source>Displacements or velocities</source>
      <translation>Yer değiştirmeler ya da hızlar</translation>
    </message>
    <message>
      <source>Displacements, epoch 2 − epoch 1</source>
      <translation>Yer değiştirmeler, 2. periyot − 1. periyot</translation>
    </message>
    <message>
      <source>Distances alone do not tell a network from its mirror image, so the result may be mirrored. Give approximate coordinates of three stations.</source>
      <translation>Yalnız uzunluklarla bir ağ ayna görüntüsünden ayırt edilemez; sonuç aynalanmış olabilir. Üç noktanın yaklaşık koordinatlarını verin.</translation>
    </message>
    <message>
      <source>Distances at sea level</source>
      <translation>Deniz düzeyindeki uzunluklar</translation>
    </message>
    <message>
      <source>Distances on the ellipsoid</source>
      <translation>Elipsoit yüzeyindeki uzunluklar</translation>
    </message>
    <message>
      <source>Distances: σ (mm)</source>
      <translation>Uzunluklar: σ (mm)</translation>
    </message>
    <message>
      <source>Distances: σ (ppm)</source>
      <translation>Uzunluklar: σ (ppm)</translation>
    </message>
    <message>
      <source>Distorted town network (simulated)</source>
      <translation>Distorsiyonlu kent ağı (simülasyon)</translation>
    </message>
    <message>
      <source>Draw a line from each station to each of its targets. It is a full sight by total station, unless a field 'type' says otherwise. The instruments' precision is among the advanced parameters.</source>
      <translation>Her durulan noktadan her bakılan noktaya bir çizgi çizin. 'type' alanı başka bir şey söylemedikçe bu, total station ile tam bir gözlemdir. Alet duyarlığı gelişmiş parametreler arasındadır.</translation>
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
      <source>Each campaign's observations were adjusted together as a free network. A variance factor near 1 says that they are as precise as was stated.</source>
      <translation>Her kampanyanın ölçüleri birlikte, serbest ağ olarak dengelendi. 1'e yakın bir varyans faktörü, ölçülerin belirtilen duyarlıkta olduğunu gösterir.</translation>
    </message>
    <message>
      <source>Each cell has {directions}. White noise is new at each epoch. Flicker noise and a random walk wander slowly, and they decide how well a velocity is known. Spikes were set aside.</source>
      <translation>Her hücrede sırayla {directions} vardır. Beyaz gürültü her epokta yenidir. Kırpışma gürültüsü ve rastgele yürüyüş yavaş değişir ve hızın ne kadar iyi bilindiğini belirler. Aykırı değerler ayıklandı.</translation>
    </message>
    <message>
      <source>Each common point is also predicted from the others. Beyond 200 points, 20 groups are left out in turn. Lengths are metres.</source>
      <translation>Her ortak nokta ayrıca diğerlerinden kestirilir. 200 noktadan sonra sırayla 20 grup dışarıda bırakılır. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>Each common point with its residual vx vy vz (target − transformed source), its estimated errors etx… and esx…, and loo, its error when the others predict it, all in metres. t, t_crit and outlier are its test, and used is 0 for a check point. The arrows are ve vn vu: the residual or, with a surface, the error of that prediction.</source>
      <translation>Her ortak nokta; metre cinsinden düzeltmesi vx vy vz (hedef − dönüştürülmüş başlangıç), kestirilen hataları (hedefte etx…, başlangıçta esx…) ve çapraz denetim farkı (loo). t, t_crit ve outlier noktanın testidir; denetim noktasında used 0'dır. Oklar ve vn vu değerleridir: düzeltme ya da yüzey varsa bu kestirimin hatası.</translation>
    </message>
    <message>
      <source>Each component of a baseline has to reach a standard deviation of {best:.1f} to {worst:.1f} mm, as listed below.</source>
      <translation>Bir bazın her bileşeni, aşağıda listelendiği gibi {best:.1f} ile {worst:.1f} mm arasında bir standart sapmaya ulaşmalıdır.</translation>
    </message>
    <message>
      <source>Each epoch is adjusted as a free network, and the two are compared with their full covariance matrices, in a datum that cannot tilt. Read the adjustment reports for outliers before you trust the displacements.</source>
      <translation>Her periyot serbest ağ olarak dengelenir ve ikisi, eğilemeyen bir datumda dolu kovaryans matrisleriyle karşılaştırılır. Yer değiştirmelere güvenmeden önce dengeleme raporlarındaki uyuşumsuz ölçülere bakın.</translation>
    </message>
    <message>
      <source>Each pixel goes where 'Apply transformation' puts a point, to within a tenth of a pixel. The result is a GeoTIFF with north up, and with the same bands and colours. The heights in an elevation model stay as they are.</source>
      <translation>Her piksel, 'Dönüşümü uygula' aracının bir noktayı götürdüğü yere, pikselin onda biri doğrulukla gider. Sonuç, kuzeyi yukarıda olan, aynı bantları ve renkleri taşıyan bir GeoTIFF dosyasıdır. Yükseklik modelindeki yükseklikler değişmez.</translation>
    </message>
    <message>
      <source>Each point in time</source>
      <translation>Noktaların zaman grafikleri</translation>
    </message>
    <message>
      <source>Each point of both epochs, with its displacement (epoch 2 − epoch 1) in metres: de dn du east, north and up, dx dy dz along the axes, d in all, and dh horizontally, with its azimuth. sde sdn sdu and mdd give the precision. The verdict is in p_moved, movement and alarm, and the test in t, t_crit, p_value, moved, sure and datum.</source>
      <translation>İki periyotta da bulunan her nokta ve metre cinsinden yer değiştirmesi (2. periyot − 1. periyot): de dn du doğu, kuzey ve düşey; dx dy dz eksenler boyunca; d toplam; dh ise azimutuyla birlikte yatay. sde sdn sdu ve mdd duyarlığı verir. Karar p_moved, movement ve alarm alanlarında; test t, t_crit, p_value, moved, sure ve datum alanlarındadır.</translation>
    </message>
    <message>
      <source>Each point with its velocity in m/year: ve vn vu east, north and up, and v in all. sve svn svu and mdd give the precision. The verdict is in p_moved, moved, sure, movement, alarm and unsteady, and the tests in t, t_crit, p_value, datum, t_steady and ts_crit. v_recent and sv_recent are the latest speed and its precision, and speeding says that it has risen.</source>
      <translation>Her nokta ve m/yıl cinsinden hızı: ve vn vu doğu, kuzey ve düşey; v toplam. sve svn svu ve mdd duyarlığı verir. Karar p_moved, moved, sure, movement, alarm ve unsteady alanlarında; testler t, t_crit, p_value, datum, t_steady ve ts_crit alanlarındadır. v_recent ve sv_recent son hız ile duyarlığıdır; speeding bu hızın arttığını gösterir.</translation>
    </message>
    <message>
      <source>Each point with vy = y − line, and its estimated errors ex and ey, in metres.</source>
      <translation>Metre biriminde vy = y − doğru ve kestirilen ex, ey hatalarıyla her nokta.</translation>
    </message>
    <message>
      <source>Each point's error when the others predict it</source>
      <translation>Her noktanın diğerlerinden kestirildiğindeki hatası</translation>
    </message>
    <message>
      <source>Each session is named in one row only, and {count} rows have none, so all baselines are taken as independent. Fill in the session in every row.</source>
      <translation>Her oturumun adı yalnız bir satırda geçiyor ve {count} satırda oturum yok; bu yüzden tüm bazlar bağımsız sayıldı. Oturumu her satıra yazın.</translation>
    </message>
    <message>
      <source>Each type of observation is weighted by what its residuals show: a variance component each.</source>
      <translation>Her ölçü türü, düzeltmelerinin gösterdiğine göre ağırlıklandırılır: her birine bir varyans bileşeni.</translation>
    </message>
    <message>
      <source>Earlier epoch</source>
      <translation>Önceki periyot</translation>
    </message>
    <message>
      <source>Earlier speed</source>
      <translation>Önceki hız</translation>
    </message>
    <message>
      <source>Earliest</source>
      <translation>En erken</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Doğu</translation>
    </message>
    <message>
      <source>East and north are those of the survey's own frame, not the map's.</source>
      <translation>Doğu ve kuzey haritanın değil, ölçünün kendi yerel sisteminin yönleridir.</translation>
    </message>
    <message>
      <source>East of the centre (m)</source>
      <translation>Merkezden doğuya (m)</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Sağa (Y)</translation>
    </message>
    <message>
      <source>Elements of an XML file</source>
      <translation>XML dosyasındaki öğe sayısı</translation>
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation>Elipsoit yüksekliği</translation>
    </message>
    <message>
      <source>Enlargement</source>
      <translation>Büyütme</translation>
    </message>
    <message>
      <source>Enlargement of arrows and ellipses</source>
      <translation>Ok ve elipslerin büyütme oranı</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Epok</translation>
    </message>
    <message>
      <source>Epoch (year)</source>
      <translation>Epok (yıl)</translation>
    </message>
    <message>
      <source>Epoch 1</source>
      <translation>1. periyot</translation>
    </message>
    <message>
      <source>Epoch 1: {first}; epoch 2: {second}</source>
      <translation>1. periyot: {first}; 2. periyot: {second}</translation>
    </message>
    <message>
      <source>Epoch 2</source>
      <translation>2. periyot</translation>
    </message>
    <message>
      <source>Epoch 2 ({second}) is earlier than epoch 1 ({first}), so every displacement has the opposite sign: a settlement reads as a heave. Exchange the epochs, or correct the dates.</source>
      <translation>2. periyot ({second}) 1. periyottan ({first}) önce; bu yüzden her yer değiştirmenin işareti terstir: çökme, yükselme gibi okunur. Periyotların yerini değiştirin ya da tarihleri düzeltin.</translation>
    </message>
    <message>
      <source>Epoch of the coordinates (year)</source>
      <translation>Koordinatların epoğu (yıl)</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epok sayısı</translation>
    </message>
    <message>
      <source>Equivalence value</source>
      <translation>Eşdeğerlik değeri</translation>
    </message>
    <message>
      <source>Error ellipsoid, axis {axis}</source>
      <translation>Hata elipsoidi, {axis} ekseni</translation>
    </message>
    <message>
      <source>Error when left out</source>
      <translation>Dışarıda bırakıldığındaki hata</translation>
    </message>
    <message>
      <source>Errors within 1.96 σ (95 % are expected)</source>
      <translation>1,96 σ içinde kalan hatalar (%95 beklenir)</translation>
    </message>
    <message>
      <source>Estimate the precision of each type</source>
      <translation>Her türün duyarlığını kestir</translation>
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
      <source>Estimated deflection of the vertical, east</source>
      <translation>Kestirilen çekül sapması, doğu</translation>
    </message>
    <message>
      <source>Estimated deflection of the vertical, north</source>
      <translation>Kestirilen çekül sapması, kuzey</translation>
    </message>
    <message>
      <source>Estimated error</source>
      <translation>Kestirilen hata</translation>
    </message>
    <message>
      <source>Estimated from the stable points</source>
      <translation>Durağan noktalardan kestirilir</translation>
    </message>
    <message>
      <source>Estimates a transformation from common points when both sets of coordinates have errors.</source>
      <translation>İki sistemin koordinatları da hatalıyken ortak noktalardan bir dönüşüm kestirir.</translation>
    </message>
    <message>
      <source>Estimates and tests a velocity for each point from any number of campaigns.</source>
      <translation>Herhangi bir sayıda kampanyadan her nokta için bir hız kestirir ve test eder.</translation>
    </message>
    <message>
      <source>Estimates and tests velocities from the long series of permanent GNSS or robotic total stations.</source>
      <translation>Sabit GNSS istasyonlarının ya da robotik total station'ların uzun serilerinden hızları kestirir ve test eder.</translation>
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
      <source>Even the most stable points are {size} m from their zero heights.</source>
      <translation>En durağan noktaların yükseklikleri bile sıfır ölçüsündekilerden {size} m farklı.</translation>
    </message>
    <message>
      <source>Even the most stable points are {size} m from their zero positions.</source>
      <translation>En durağan noktalar bile sıfır ölçüsündeki konumlarından {size} m uzakta.</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Olay</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>Olaylar</translation>
    </message>
    <message>
      <source>Every column must have one entry for each observation.</source>
      <translation>Her sütunda her ölçü için bir değer bulunmalıdır.</translation>
    </message>
    <message>
      <source>Every loop lies within one session, so the network has no redundancy, and the stated precision is used unchecked. Observe the stations in a further session. If these baselines were not observed at the same time, correct the session field.</source>
      <translation>Her lup tek bir oturumun içinde kaldığından ağda fazla ölçü yok; verilen duyarlık denetlenmeden kullanıldı. Noktaları bir oturumda daha ölçün. Bu bazlar aynı anda ölçülmediyse session alanını düzeltin.</translation>
    </message>
    <message>
      <source>Every observation is checked by others.</source>
      <translation>Her ölçü diğerlerince denetleniyor.</translation>
    </message>
    <message>
      <source>Every reference point moved ({ids}). If they are at rest, the surveys do not share one datum: choose a DATUM that takes the difference out.</source>
      <translation>Tüm referans noktaları hareket etmiş ({ids}). Bunlar yerinde duruyorsa ölçmeler aynı datumda değildir: DATUM için bu farkı gideren bir model seçin.</translation>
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
      <source>Export grid</source>
      <translation>Gridi dışa aktar</translation>
    </message>
    <message>
      <source>Export points</source>
      <translation>Noktaları dışa aktar</translation>
    </message>
    <message>
      <source>Faces and rounds are averaged. Each levelling line is computed from its staff readings, and compared with the instrument's own sum. Lengths come out in metres, and x is east.</source>
      <translation>Dürbün durumlarının ve silsilelerin ortalaması alınır. Her nivelman hattı mira okumalarından hesaplanır ve aletin kendi toplamıyla karşılaştırılır. Uzunluklar metre cinsinden çıkar ve x alanı Sağa (Y) değeridir.</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Çarpan</translation>
    </message>
    <message>
      <source>Factor applied</source>
      <translation>Uygulanan çarpan</translation>
    </message>
    <message>
      <source>Factor applied to the weights</source>
      <translation>Ağırlıklara uygulanan çarpan</translation>
    </message>
    <message>
      <source>Factor on the baselines' variances</source>
      <translation>Bazların varyanslarına uygulanan çarpan</translation>
    </message>
    <message>
      <source>Factor on the standard deviations in height</source>
      <translation>Yükseklikteki standart sapmaların çarpanı</translation>
    </message>
    <message>
      <source>Factor on the standard deviations in the plane</source>
      <translation>Düzlemdeki standart sapmaların çarpanı</translation>
    </message>
    <message>
      <source>Factor that the residuals ask for</source>
      <translation>Düzeltmelerin gerektirdiği çarpan</translation>
    </message>
    <message>
      <source>Failure at the earliest</source>
      <translation>En erken göçme</translation>
    </message>
    <message>
      <source>Failure at the latest</source>
      <translation>En geç göçme</translation>
    </message>
    <message>
      <source>Failure, if it goes on accelerating (no date does not mean safe)</source>
      <translation>Hızlanma sürerse göçme (tarih olmaması güvenli demek değildir)</translation>
    </message>
    <message>
      <source>Faster of late than before: {ids}.</source>
      <translation>Son dönemde öncekinden daha hızlı: {ids}.</translation>
    </message>
    <message>
      <source>Fewer than two stations have a position, so the network's orientation is arbitrary: its east and north are not the map's. Lengths and tests are not affected. Give rough coordinates of two stations, or an azimuth.</source>
      <translation>Konumu bilinen nokta sayısı ikiden az olduğundan ağın yöneltmesi keyfidir: doğusu ve kuzeyi haritanınkiler değildir. Uzunluklar ve testler bundan etkilenmez. İki noktanın yaklaşık koordinatlarını ya da bir açıklık verin.</translation>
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
      <source>Fill in all of {fields}, or none.</source>
      <translation>{fields} alanlarının ya tümünü doldurun ya da hiçbirini doldurmayın.</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Bulgu</translation>
    </message>
    <message>
      <source>Finds which points moved between two surveys, by how much, and how sure that is.</source>
      <translation>İki ölçme arasında hangi noktaların ne kadar hareket ettiğini ve bunun ne kadar kesin olduğunu bulur.</translation>
    </message>
    <message>
      <source>First epoch</source>
      <translation>İlk epok</translation>
    </message>
    <message>
      <source>Fit line</source>
      <translation>Dengeleyici doğru</translation>
    </message>
    <message>
      <source>Fits the line y = intercept + slope · x through points that have errors in both coordinates.</source>
      <translation>İki koordinatı da hatalı noktalardan y = sabit + eğim · x doğrusunu geçirir.</translation>
    </message>
    <message>
      <source>Fits the same points by every method, to show whether total least squares matters, and what a surface gains.</source>
      <translation>Toplam en küçük karelerin fark yaratıp yaratmadığını ve yüzeyin ne kazandırdığını göstermek için aynı noktaları her yöntemle kestirir.</translation>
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
      <source>Flicker noise</source>
      <translation>Kırpışma gürültüsü</translation>
    </message>
    <message>
      <source>Folder of station files</source>
      <translation>İstasyon dosyalarının klasörü</translation>
    </message>
    <message>
      <source>Follow movement in time</source>
      <translation>Hareketi zaman içinde izle</translation>
    </message>
    <message>
      <source>Follows a site through all its campaigns, from one folder to the report for its owner.</source>
      <translation>Bir sahayı bütün kampanyaları boyunca izler: tek klasörden işverene gidecek rapora kadar.</translation>
    </message>
    <message>
      <source>For a level's file: the ids of the points at which its lines are cut, separated by commas. * stands for any letters, as in BM*. Other points within a line are taken as turning points.</source>
      <translation>Nivo dosyası için: hatların bölüneceği noktaların adları, virgülle ayrılmış olarak. BM* örneğindeki gibi *, herhangi harflerin yerini tutar. Hat içindeki diğer noktalar değişme noktası sayılır.</translation>
    </message>
    <message>
      <source>For a list of coordinates that has no precision. Without it, the precision is estimated.</source>
      <translation>Duyarlığı verilmemiş koordinat listeleri için. Boş bırakılırsa duyarlık kestirilir.</translation>
    </message>
    <message>
      <source>For an epoch that has no precision of its own, such as 0.005 for 5 mm. With an automatic precision it may stay empty.</source>
      <translation>Kendi duyarlığı olmayan bir periyot için; örneğin 5 mm için 0,005. Duyarlık otomatikse boş kalabilir.</translation>
    </message>
    <message>
      <source>For baselines with no sigma or weight.</source>
      <translation>sigma ya da weight değeri olmayan bazlar için.</translation>
    </message>
    <message>
      <source>For displacements or heights that come with no positions: the ids with rough coordinates, to draw a map. It may have each point's limits too.</source>
      <translation>Konumu olmayan yer değiştirmeler veya yükseklikler için: harita çizmek üzere nokta adları ve yaklaşık koordinatları. Her noktanın sınır değerlerini de içerebilir.</translation>
    </message>
    <message>
      <source>For levelling, in place of the other two. It is multiplied by the root of the length in km.</source>
      <translation>Nivelmanda diğer ikisinin yerini alır. Kilometre cinsinden uzunluğun kareköküyle çarpılır.</translation>
    </message>
    <message>
      <source>For monitoring, give the smallest movement that must be detected, the reference stations and your receivers' precision. 'Plan sessions' then turns the result into a field schedule.</source>
      <translation>İzleme için, belirlenmesi gereken en küçük hareketi, referans noktalarını ve alıcılarınızın duyarlığını verin. 'Oturumları planla' aracı sonucu bir arazi programına çevirir.</translation>
    </message>
    <message>
      <source>For points and campaigns that name none.</source>
      <translation>Koordinat sistemi belirtmeyen noktalar ve kampanyalar için.</translation>
    </message>
    <message>
      <source>For rows with no sigma: how well instrument and target stand on their marks. It weakens short sights.</source>
      <translation>sigma değeri olmayan satırlar için: aletin ve hedefin nokta üzerine ne kadar iyi kurulduğu. Kısa gözlemleri zayıflatır.</translation>
    </message>
    <message>
      <source>For rows with no sigma: of a line of 1 km, run one way. It grows with the root of the length.</source>
      <translation>sigma değeri olmayan satırlar için: tek yönde ölçülen 1 km'lik hattın değeri. Uzunluğun kareköküyle büyür.</translation>
    </message>
    <message>
      <source>For rows with no sigma: of the mean of all faces and rounds. 1″ is 0.31 mgon.</source>
      <translation>sigma değeri olmayan satırlar için: tüm dürbün durumlarının ve silsilelerin ortalamasının değeri. 1″, 0,31 mgon'dur.</translation>
    </message>
    <message>
      <source>For rows with no sigma: the millimetres that each kilometre adds.</source>
      <translation>sigma değeri olmayan satırlar için: her kilometrenin eklediği milimetre.</translation>
    </message>
    <message>
      <source>For rows with no sigma: the part that every distance has.</source>
      <translation>sigma değeri olmayan satırlar için: her uzunlukta bulunan sabit kısım.</translation>
    </message>
    <message>
      <source>For strain analysis</source>
      <translation>Gerinim analizi için</translation>
    </message>
    <message>
      <source>For the head of the page. By default the title in the QGIS project's metadata.</source>
      <translation>Sayfa başlığı için. Varsayılan olarak QGIS projesinin üst verisindeki başlık.</translation>
    </message>
    <message>
      <source>For the reduction: the height of points that have none, and the height at which coordinates with no CRS are true to scale. By default the mean height of the stations.</source>
      <translation>İndirgeme için: yüksekliği olmayan noktaların yüksekliği ve koordinat sistemi olmayan koordinatların gerçek ölçekte olduğu yükseklik. Varsayılan olarak noktaların ortalama yüksekliği.</translation>
    </message>
    <message>
      <source>For the report, such as 2024-03-14 or 14.03.2024. By default from a date column or a SINEX file.</source>
      <translation>Rapor için; örneğin 2024-03-14 ya da 14.03.2024. Varsayılan olarak tarih sütunundan ya da SINEX dosyasından alınır.</translation>
    </message>
    <message>
      <source>Forecast of failure</source>
      <translation>Göçme tahmini</translation>
    </message>
    <message>
      <source>Forecast of failure, with its 90 % interval: {dates}.</source>
      <translation>Göçme tahmini ve %90 aralığı: {dates}.</translation>
    </message>
    <message>
      <source>Forecast of failure: {date}</source>
      <translation>Göçme tahmini: {date}</translation>
    </message>
    <message>
      <source>Forecast of failure: {forecasts}.</source>
      <translation>Göçme tahmini: {forecasts}.</translation>
    </message>
    <message>
      <source>Forecast: earliest</source>
      <translation>Tahmin: en erken</translation>
    </message>
    <message>
      <source>Forecast: latest</source>
      <translation>Tahmin: en geç</translation>
    </message>
    <message>
      <source>Form of the published rotation</source>
      <translation>Yayımlanmış dönüklüğün biçimi</translation>
    </message>
    <message>
      <source>Former id</source>
      <translation>Önceki ad</translation>
    </message>
    <message>
      <source>Found step</source>
      <translation>Bulunan sıçrama</translation>
    </message>
    <message>
      <source>Found to speed up</source>
      <translation>Hızlandığı saptanan</translation>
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
      <source>From the files of two surveys with a level or a total station to tested displacements.</source>
      <translation>Nivo ya da total station ile yapılmış iki ölçmenin dosyalarından test edilmiş yer değiştirmelere.</translation>
    </message>
    <message>
      <source>From two campaigns of GNSS baselines to tested displacements.</source>
      <translation>İki kampanyanın GNSS bazlarından test edilmiş yer değiştirmelere.</translation>
    </message>
    <message>
      <source>From {before} to {now}.</source>
      <translation>Hızı {before} iken {now} oldu.</translation>
    </message>
    <message>
      <source>From {station}, the pointings to these targets disagree grossly, so they are not averaged: {ids}. Check the names, and delete the wrong rows.</source>
      <translation>{station} noktasından şu hedeflere yapılan okumalar birbirinden çok farklı olduğundan ortalamaları alınmadı: {ids}. Adları denetleyin ve yanlış satırları silin.</translation>
    </message>
    <message>
      <source>GNSS baseline plan</source>
      <translation>GNSS baz planı</translation>
    </message>
    <message>
      <source>GNSS heights can be taken to sea level by a geoid, and coordinates to another epoch by velocities.</source>
      <translation>GNSS yükseklikleri bir jeoitle ortometrik yüksekliğe çevrilebilir; koordinatlar hızlarla başka bir epoğa kaydırılabilir.</translation>
    </message>
    <message>
      <source>GNSS network adjustment</source>
      <translation>GNSS ağı dengelemesi</translation>
    </message>
    <message>
      <source>GNSS sessions with a blunder (simulated)</source>
      <translation>Kaba hatalı GNSS oturumları (simülasyon)</translation>
    </message>
    <message>
      <source>GNSS, GPS, least squares, free network, adjustment, outliers, error ellipses, loops</source>
      <translation>GNSS, GPS, en küçük kareler, serbest ağ, dengeleme, uyuşumsuz ölçü, hata elipsi, lup</translation>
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
      <source>GNSS, GPS, second-order design, criterion matrix, Taylor-Karman, survey plan, optimize, monitoring</source>
      <translation>GNSS, GPS, ikinci derece tasarım, ölçüt matrisi, Taylor-Karman, ölçü planı, optimizasyon, izleme</translation>
    </message>
    <message>
      <source>GNSS, GPS, vectors, Trimble, DynAdjust, DynaML, RTKLIB, STAR*NET, CSV</source>
      <translation>GNSS, GPS, vektörler, Trimble, DynAdjust, DynaML, RTKLIB, STAR*NET, CSV</translation>
    </message>
    <message>
      <source>GNSS, total station, levelling, least squares, adjustment, geoid, outliers, DynAdjust, Gama</source>
      <translation>GNSS, total station, nivelman, en küçük kareler, dengeleme, jeoit, uyuşumsuz ölçüler, DynAdjust, Gama</translation>
    </message>
    <message>
      <source>GNU Gama's vectors are along its own axes, and cannot be joined with other baselines. Put them all into the Gama file.</source>
      <translation>GNU Gama'nın vektörleri kendi eksenlerindedir ve başka bazlarla birleştirilemez. Hepsini Gama dosyasına koyun.</translation>
    </message>
    <message>
      <source>GROUPS multiplied the sigmas by {factors}, which is more likely a mistake than the instrument's precision. Check the units, the heights of instruments and targets, and the control.</source>
      <translation>GROUPS, standart sapmaları {factors} ile çarptı; bu, aletin duyarlığından çok bir yanlışlığa işaret eder. Birimleri, alet ve hedef yüksekliklerini ve dayanak noktalarını denetleyin.</translation>
    </message>
    <message>
      <source>Gama takes the Earth as flat. To do the same, choose no reduction.</source>
      <translation>Gama yeryüzünü düzlem sayar. Aynısını yapmak için indirgeme seçmeyin.</translation>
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
      <source>Geocentric coordinates hold no height. Pick a projected or geographic CRS.</source>
      <translation>Yer merkezli koordinatlar yükseklik içermez. Projeksiyonlu ya da coğrafi bir koordinat sistemi seçin.</translation>
    </message>
    <message>
      <source>Geocentric velocity</source>
      <translation>Yer merkezli hız</translation>
    </message>
    <message>
      <source>Geodetic azimuths</source>
      <translation>Jeodezik azimutlar</translation>
    </message>
    <message>
      <source>Geoid</source>
      <translation>Jeoit</translation>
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
      <source>Give a file, a folder, or a layer of observations or of baselines.</source>
      <translation>Bir dosya, bir klasör ya da ölçü veya baz katmanı verin.</translation>
    </message>
    <message>
      <source>Give a folder with one survey's files, and the rough place of a station or more. With no fixed station and no control that has a precision, the network is free. Each observation is tested for a blunder.</source>
      <translation>Bir periyodun dosyalarını içeren klasörü ve en az bir noktanın yaklaşık yerini verin. Sabit nokta ve duyarlığı verilmiş dayanak noktası yoksa ağ serbesttir. Her ölçü kaba hata için test edilir.</translation>
    </message>
    <message>
      <source>Give a geoid or one undulation, not both.</source>
      <translation>Ya bir jeoit ya da tek bir jeoit yüksekliği verin; ikisini birden vermeyin.</translation>
    </message>
    <message>
      <source>Give each planned line as a pair of ids.</source>
      <translation>Planlanan her çizgiyi iki nokta adı olarak verin.</translation>
    </message>
    <message>
      <source>Give either a file or a folder.</source>
      <translation>Ya bir dosya ya da bir klasör verin.</translation>
    </message>
    <message>
      <source>Give either a transformation file, or published parameters, or plane parameters.</source>
      <translation>Ya bir dönüşüm dosyası, ya yayımlanmış parametreler ya da düzlem parametreleri verin.</translation>
    </message>
    <message>
      <source>Give either {first} or {second}.</source>
      <translation>Ya {first} ya da {second} verin.</translation>
    </message>
    <message>
      <source>Give one standard deviation for each baseline, or three for each.</source>
      <translation>Her baz için bir ya da üç standart sapma verin.</translation>
    </message>
    <message>
      <source>Give standard deviations or a covariance, not both.</source>
      <translation>Standart sapmaları ya da kovaryansı verin; ikisini birden değil.</translation>
    </message>
    <message>
      <source>Give the path of a file or a folder, or a list of such paths.</source>
      <translation>Bir dosyanın ya da klasörün yolunu veya böyle yolların listesini verin.</translation>
    </message>
    <message>
      <source>Give the precision without the variance factor</source>
      <translation>Duyarlığı varyans faktörü olmadan ver</translation>
    </message>
    <message>
      <source>Give the reference points and the precision if you know them: fields such as sx, sy, sz, a covariance file, or one standard deviation for all. Lengths are metres.</source>
      <translation>Biliyorsanız referans noktalarını ve duyarlığı verin: sx, sy, sz gibi alanlar, bir kovaryans dosyası ya da hepsi için tek bir standart sapma. Uzunluklar metredir.</translation>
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
      <source>Global test of the model</source>
      <translation>Modelin global testi</translation>
    </message>
    <message>
      <source>Global test of the reference points</source>
      <translation>Referans noktalarının global testi</translation>
    </message>
    <message>
      <source>Global test value, where a precision is stated</source>
      <translation>Duyarlık verilmişse global test değeri</translation>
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
      <source>Grid</source>
      <translation>Grid dosyası</translation>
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
      <source>Gürpınar landslide (Akyılmaz et al. 2007), with no settings</source>
      <translation>Gürpınar heyelanı (Akyılmaz vd. 2007), hiçbir ayar olmadan</translation>
    </message>
    <message>
      <source>Half of face I less face II</source>
      <translation>I. ve II. durum farkının yarısı</translation>
    </message>
    <message>
      <source>Has moved {size}, and is no longer relied on.</source>
      <translation>{size} hareket etti; artık referans olarak kullanılmıyor.</translation>
    </message>
    <message>
      <source>Has moved {size}; its limit is {limit}.</source>
      <translation>{size} hareket etti; sınırı {limit}.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Yükseklik</translation>
    </message>
    <message>
      <source>Height above sea level</source>
      <translation>Ortometrik yükseklik</translation>
    </message>
    <message>
      <source>Height difference</source>
      <translation>Yükseklik farkı</translation>
    </message>
    <message>
      <source>Height differences</source>
      <translation>Yükseklik farkları</translation>
    </message>
    <message>
      <source>Height of the geoid (m)</source>
      <translation>Jeoidin yüksekliği (m)</translation>
    </message>
    <message>
      <source>Height of the ground</source>
      <translation>Arazinin yüksekliği</translation>
    </message>
    <message>
      <source>Height of the site (m)</source>
      <translation>Sahanın yüksekliği (m)</translation>
    </message>
    <message>
      <source>Heights above sea level</source>
      <translation>Ortometrik yükseklikler</translation>
    </message>
    <message>
      <source>Heights above sea level need a geoid to become geocentric. Give one.</source>
      <translation>Ortometrik yüksekliklerden yer merkezli koordinatlara geçmek için jeoit gerekir. Bir jeoit verin.</translation>
    </message>
    <message>
      <source>Heights above sea level need one geoid: a raster as GEOID, a number or a field as UNDULATION, or a fitted one as TRANSFORMATION.</source>
      <translation>Ortometrik yükseklik için tek bir jeoit gerekir: GEOID olarak bir raster, UNDULATION olarak bir sayı veya alan ya da TRANSFORMATION olarak kendi yerel jeoidiniz.</translation>
    </message>
    <message>
      <source>Heights above sea level need points with a position and a height.</source>
      <translation>Ortometrik yükseklik için noktaların hem konumu hem yüksekliği olmalıdır.</translation>
    </message>
    <message>
      <source>Heights above the ellipsoid</source>
      <translation>Elipsoit yükseklikleri</translation>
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
      <source>Heights in {crs} are taken as metres above the ellipsoid.</source>
      <translation>{crs} sistemindeki yükseklikler metre biriminde elipsoit yüksekliği sayıldı.</translation>
    </message>
    <message>
      <source>Heights of the result</source>
      <translation>Sonucun yükseklikleri</translation>
    </message>
    <message>
      <source>Heights only</source>
      <translation>Yalnız yükseklik</translation>
    </message>
    <message>
      <source>Heights were not compared.</source>
      <translation>Yükseklikler karşılaştırılmadı.</translation>
    </message>
    <message>
      <source>Held fixed</source>
      <translation>Sabit tutuldu</translation>
    </message>
    <message>
      <source>Helmert, datum, similarity, affine, total least squares, TLS, Bursa-Wolf, seven parameters, site calibration, localisation, collocation, thin-plate spline, local geoid</source>
      <translation>Helmert, datum, benzerlik, afin, toplam en küçük kareler, TEKK, Bursa-Wolf, yedi parametre, saha kalibrasyonu, lokalizasyon, kollokasyon, ince levha spline, yerel jeoit</translation>
    </message>
    <message>
      <source>Helmert, seven parameters, Molodensky-Badekas, inverse, datum shift, parcels, DXF, drawing</source>
      <translation>Helmert, yedi parametre, Molodensky-Badekas, ters, datum kayıklığı, parseller, DXF, çizim</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Geçmiş</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Yatay</translation>
    </message>
    <message>
      <source>Horizontal displacement</source>
      <translation>Yatay yer değiştirme</translation>
    </message>
    <message>
      <source>Horizontal distances</source>
      <translation>Yatay uzunluklar</translation>
    </message>
    <message>
      <source>Horizontal movement</source>
      <translation>Yatay hareket</translation>
    </message>
    <message>
      <source>Horizontal movement in {unit}, enlarged {scale:.10g} times. An arrow that stays inside its {level:g} % confidence ellipse may be no more than measuring error.</source>
      <translation>{unit} cinsinden yatay hareket, {scale:.10g} kat büyütülmüş. %{level:g} güven elipsinin içinde kalan bir ok yalnızca ölçü hatası olabilir.</translation>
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
      <source>How much the air bends a sight, as a share of the Earth's curvature. It acts on zenith angles. The usual one is 0.13; DynAdjust's files have none.</source>
      <translation>Havanın ışını ne kadar kırdığı; yer eğriliğine oranı olarak. Başucu açılarını etkiler. Olağan değer 0,13'tür; DynAdjust dosyalarında yoktur.</translation>
    </message>
    <message>
      <source>How the stable points are found among the reference points. 'By probability' weighs every explanation, and finds small movements best.</source>
      <translation>Referans noktaları arasında durağan noktaların nasıl bulunacağı. 'Olasılığa göre' her açıklamayı tartar ve küçük hareketleri en iyi bulur.</translation>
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
      <source>Ids are needed to follow each point through time. Pick the id field.</source>
      <translation>Her noktayı zaman içinde izlemek için nokta adları gerekir. Nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>Ids, separated by commas, that stay out of the fit and are shown as check points.</source>
      <translation>Dengelemeye katılmayıp denetim noktası olarak gösterilecek noktaların virgülle ayrılmış adları.</translation>
    </message>
    <message>
      <source>If this goes on, failure is forecast for {day} (90 % between {first} and {last}).</source>
      <translation>Böyle sürerse tahmini göçme tarihi {day} (%90 olasılıkla {first} ile {last} arası).</translation>
    </message>
    <message>
      <source>Import and export</source>
      <translation>İçe ve dışa aktar</translation>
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
      <source>Import observations</source>
      <translation>Ölçüleri içe aktar</translation>
    </message>
    <message>
      <source>Import points</source>
      <translation>Noktaları içe aktar</translation>
    </message>
    <message>
      <source>Imported observations</source>
      <translation>İçe aktarılan ölçüler</translation>
    </message>
    <message>
      <source>In &lt;{element}&gt;, '{attribute}' is missing or cannot be read. Correct it.</source>
      <translation>&lt;{element}&gt; içinde '{attribute}' eksik ya da okunamıyor. Düzeltin.</translation>
    </message>
    <message>
      <source>In height</source>
      <translation>Yükseklikte</translation>
    </message>
    <message>
      <source>In metres, in the order of the coordinates. By default sx sy sz, se sn su, wx wy wz or cxx…czz.</source>
      <translation>Metre biriminde, koordinatların sırasıyla. Varsayılan sx sy sz, se sn su, wx wy wz ya da cxx…czz.</translation>
    </message>
    <message>
      <source>In place of the series: a file for each station.</source>
      <translation>Serilerin yerine: her istasyon için bir dosya.</translation>
    </message>
    <message>
      <source>In space, points with a CRS are first taken to geocentric coordinates, so the result is a datum transformation. With no precision on either side all weights are 1; with precision on one side only, the other is error-free. Lengths are metres.</source>
      <translation>3B dönüşümde koordinat sistemi olan noktalar önce yer merkezli koordinatlara çevrilir; böylece sonuç bir datum dönüşümü olur. İki tarafta da duyarlık yoksa tüm ağırlıklar 1'dir; yalnız bir tarafta varsa diğeri hatasız sayılır. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>In the campaign of {date}, these points have changed places: {ids}. Their ids are probably swapped, and then their velocities are false. Correct the ids.</source>
      <translation>{date} kampanyasında şu noktalar birbirinin yerine geçmiş: {ids}. Büyük olasılıkla adları karışmış; öyleyse hızları gerçek değildir. Nokta adlarını düzeltin.</translation>
    </message>
    <message>
      <source>In the plane</source>
      <translation>Düzlemde</translation>
    </message>
    <message>
      <source>In the position vector convention a positive angle turns the points anticlockwise; the coordinate frame convention turns the axes. The angles are exact: in space, the position vector matrix is Rx·Ry·Rz, as in PROJ with +exact.</source>
      <translation>Konum vektörü tanımında pozitif açı noktaları saat yönünün tersine döndürür; koordinat çerçevesi tanımı eksenleri döndürür. Açılar kesindir: 3B'de konum vektörü matrisi, +exact ile PROJ'da olduğu gibi Rx·Ry·Rz'dir.</translation>
    </message>
    <message>
      <source>In the set</source>
      <translation>Kümedeki nokta</translation>
    </message>
    <message>
      <source>Inclined plane</source>
      <translation>Eğik düzlem</translation>
    </message>
    <message>
      <source>Instrument height</source>
      <translation>Alet yüksekliği</translation>
    </message>
    <message>
      <source>Instruments or targets at {ids} stand up to {height:g} m above their marks. If hi and ht are in millimetres or centimetres, give them in metres.</source>
      <translation>{ids} noktalarındaki aletler ya da hedefler, noktanın {height:g} m'ye kadar üzerinde duruyor. hi ve ht milimetre ya da santimetre ise bunları metre olarak verin.</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Sabit terim</translation>
    </message>
    <message>
      <source>Interpolation</source>
      <translation>Enterpolasyon</translation>
    </message>
    <message>
      <source>Interpolation of the residuals</source>
      <translation>Düzeltmelerin enterpolasyonu</translation>
    </message>
    <message>
      <source>Inverse</source>
      <translation>Ters dönüşüm</translation>
    </message>
    <message>
      <source>It belongs to a survey of GNSS baselines: read it with 'Import baselines'.</source>
      <translation>Dosya bir GNSS baz ölçmesine ait: 'Bazları içe aktar' aracıyla okuyun.</translation>
    </message>
    <message>
      <source>It cannot be read ({cause}). Copy or export it again.</source>
      <translation>Okunamıyor ({cause}). Yeniden kopyalayın ya da dışa aktarın.</translation>
    </message>
    <message>
      <source>It gives a text, where true or false is needed.</source>
      <translation>Doğru ya da yanlış gerekirken bir metin veriyor.</translation>
    </message>
    <message>
      <source>It has no file of observations or coordinates.</source>
      <translation>İçinde ölçü ya da koordinat dosyası yok.</translation>
    </message>
    <message>
      <source>It has no file of observations or coordinates. Save a GeoPackage or a shapefile as CSV.</source>
      <translation>İçinde ölçü ya da koordinat dosyası yok. GeoPackage ya da shapefile dosyasını CSV olarak kaydedin.</translation>
    </message>
    <message>
      <source>It has no observations that can be read, and several files that could be its coordinates: {files}. Keep one, and begin the names of the others with _.</source>
      <translation>İçinde okunabilen ölçü yok; koordinat listesi olabilecek birden çok dosya var: {files}. Birini bırakın, ötekilerin adının başına _ koyun.</translation>
    </message>
    <message>
      <source>It has no point that is watched. Check the roles, and DIMENSION.</source>
      <translation>İçinde izlenen hiçbir nokta yok. Rolleri ve DIMENSION ayarını denetleyin.</translation>
    </message>
    <message>
      <source>It holds a station's positions in time: give it to 'Analyse time series'.</source>
      <translation>Dosya bir istasyonun zaman içindeki konumlarını içeriyor: 'Zaman serilerini analiz et' aracına verin.</translation>
    </message>
    <message>
      <source>It holds a transformation: give it to 'Apply transformation'.</source>
      <translation>Dosya bir dönüşüm içeriyor: 'Dönüşümü uygula' aracına verin.</translation>
    </message>
    <message>
      <source>It holds observations: read it with 'Import observations'.</source>
      <translation>Dosya ölçü içeriyor: 'Ölçüleri içe aktar' aracıyla okuyun.</translation>
    </message>
    <message>
      <source>It holds only a covariance matrix: give it as the covariance file of its points.</source>
      <translation>Dosya yalnız bir kovaryans matrisi içeriyor: ait olduğu noktaların kovaryans dosyası olarak verin.</translation>
    </message>
    <message>
      <source>It holds points: give it to an input of points, or to 'Import points'.</source>
      <translation>Dosya nokta içeriyor: bir nokta girdisine ya da 'Noktaları içe aktar' aracına verin.</translation>
    </message>
    <message>
      <source>It holds raw GNSS data: process them to baselines or coordinates first.</source>
      <translation>Dosya ham GNSS verisi içeriyor: önce veriyi değerlendirip baz ya da koordinat elde edin.</translation>
    </message>
    <message>
      <source>It is speeding up.</source>
      <translation>Hızlanıyor.</translation>
    </message>
    <message>
      <source>It leads from a station to itself.</source>
      <translation>Bir noktadan yine kendisine gidiyor.</translation>
    </message>
    <message>
      <source>It may also hold points.csv with the roles and limits, events.csv with replaced and retired points, and settings.txt with lines such as ALARM_LIMIT = 20 mm. What you give here comes before those.</source>
      <translation>Klasörde ayrıca rolleri ve sınırları içeren noktalar.csv, yenilenen ve iptal edilen noktaları içeren olaylar.csv ve ayarlar.txt bulunabilir; ayarlar ALARM_LIMIT = 20 mm gibi satırlardır. Burada verdikleriniz onlardan önce gelir.</translation>
    </message>
    <message>
      <source>It moved {how}.</source>
      <translation>Bu nokta {how} hareket etti.</translation>
    </message>
    <message>
      <source>It moves {how}.</source>
      <translation>Bu nokta {how} hızla hareket ediyor.</translation>
    </message>
    <message>
      <source>It takes at least {least} common points.</source>
      <translation>En az {least} ortak nokta gerekir.</translation>
    </message>
    <message>
      <source>It takes the place of the wanted standard deviation. The plan is made just so precise that two such campaigns detect this movement at every station but the reference ones.</source>
      <translation>İstenen standart sapmanın yerini alır. Plan, böyle iki kampanya bu hareketi referans noktaları dışındaki her noktada belirleyecek kadar duyarlı yapılır.</translation>
    </message>
    <message>
      <source>It was not processed in static mode, so its baseline rests on the last epoch alone.</source>
      <translation>Statik kipte değerlendirilmediğinden baz yalnız son epoğa dayanıyor.</translation>
    </message>
    <message>
      <source>Iterations</source>
      <translation>İterasyon sayısı</translation>
    </message>
    <message>
      <source>Its baselines need the CRS of the points. Give them a field crs, or set SITE_CRS.</source>
      <translation>Bazlar için noktaların koordinat sistemi gerekir. Noktalara crs alanı ekleyin ya da SITE_CRS verin.</translation>
    </message>
    <message>
      <source>Its covariance is not positive definite.</source>
      <translation>Kovaryansı pozitif tanımlı değil.</translation>
    </message>
    <message>
      <source>Its folder cannot be read ({cause}).</source>
      <translation>Klasörü okunamıyor ({cause}).</translation>
    </message>
    <message>
      <source>Its vector is not a usable number.</source>
      <translation>Vektörü kullanılabilir bir sayı değil.</translation>
    </message>
    <message>
      <source>Known step</source>
      <translation>Bilinen sıçrama</translation>
    </message>
    <message>
      <source>Known steps</source>
      <translation>Bilinen sıçramalar</translation>
    </message>
    <message>
      <source>Known steps: {problem} A step of one point is written as P570@2019-07-06, and steps are separated by commas.</source>
      <translation>Bilinen sıçramalar: {problem} Tek bir noktanın sıçraması P570@2019-07-06 biçiminde yazılır ve sıçramalar virgülle ayrılır.</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>Etiket</translation>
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
      <source>Largest difference from weighted TLS</source>
      <translation>Ağırlıklı TEKK'den en büyük fark</translation>
    </message>
    <message>
      <source>Largest error of the grid (m)</source>
      <translation>Gridin en büyük hatası (m)</translation>
    </message>
    <message>
      <source>Largest shear</source>
      <translation>En büyük kayma</translation>
    </message>
    <message>
      <source>Largest standard deviation that the move adds (m)</source>
      <translation>Epok kaydırmasının eklediği en büyük standart sapma (m)</translation>
    </message>
    <message>
      <source>Largest strain</source>
      <translation>En büyük gerinim</translation>
    </message>
    <message>
      <source>Last epoch</source>
      <translation>Son epok</translation>
    </message>
    <message>
      <source>Last measured</source>
      <translation>Son ölçüm</translation>
    </message>
    <message>
      <source>Latest</source>
      <translation>Son hız</translation>
    </message>
    <message>
      <source>Latest speed</source>
      <translation>Son hız</translation>
    </message>
    <message>
      <source>Latest velocities</source>
      <translation>Son hızlar</translation>
    </message>
    <message>
      <source>Latest velocity</source>
      <translation>Son hız</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Enlem</translation>
    </message>
    <message>
      <source>Latitude and longitude are in {crs}.</source>
      <translation>Enlem ve boylam {crs} sistemindedir.</translation>
    </message>
    <message>
      <source>Latitude, longitude and height</source>
      <translation>Enlem, boylam ve yükseklik</translation>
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
      <source>Least number of set-ups at a station</source>
      <translation>Bir noktadaki en az kurulum sayısı</translation>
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
      <source>Least-squares collocation</source>
      <translation>En küçük kareler kollokasyonu</translation>
    </message>
    <message>
      <source>Leave out outliers</source>
      <translation>Uyuşumsuz ölçüleri çıkar</translation>
    </message>
    <message>
      <source>Leave outliers out</source>
      <translation>Uyuşumsuzları dışarıda bırak</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Dışarıda bırakılanlar</translation>
    </message>
    <message>
      <source>Left out as asked: {ids}.</source>
      <translation>İstendiği gibi dışlandı: {ids}.</translation>
    </message>
    <message>
      <source>Left out as outliers: {ids}. Look for their cause.</source>
      <translation>Uyuşumsuz oldukları için dengelemeden çıkarılanlar: {ids}. Nedenlerini araştırın.</translation>
    </message>
    <message>
      <source>Left out, with fewer than {least} epochs: {ids}.</source>
      <translation>{least} epoktan azı olduğu için dışarıda bırakıldı: {ids}.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Lejant</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Uzunluk</translation>
    </message>
    <message>
      <source>Length of a cycle (days)</source>
      <translation>Bir turun süresi (gün)</translation>
    </message>
    <message>
      <source>Length of the scale arrow</source>
      <translation>Ölçek okunun uzunluğu</translation>
    </message>
    <message>
      <source>Less the instrument's own sum (mm)</source>
      <translation>Aletin kendi toplamından farkı (mm)</translation>
    </message>
    <message>
      <source>Less the steady velocity</source>
      <translation>Sabit hız çıkarılmış</translation>
    </message>
    <message>
      <source>Levelled lines</source>
      <translation>Nivelman hattı</translation>
    </message>
    <message>
      <source>Levelling adjustment</source>
      <translation>Nivelman dengelemesi</translation>
    </message>
    <message>
      <source>Levelling lines</source>
      <translation>Nivelman hatları</translation>
    </message>
    <message>
      <source>Levelling loop</source>
      <translation>Nivelman lupu</translation>
    </message>
    <message>
      <source>Levelling loops</source>
      <translation>Nivelman lupları</translation>
    </message>
    <message>
      <source>Levelling of a building (simulated)</source>
      <translation>Bir binanın nivelmanı (simülasyon)</translation>
    </message>
    <message>
      <source>Levelling or total station to deformation</source>
      <translation>Nivelman ya da total station'dan deformasyona</translation>
    </message>
    <message>
      <source>Levelling: forward and back</source>
      <translation>Nivelman: gidiş ve dönüş</translation>
    </message>
    <message>
      <source>Levelling: σ of 1 km (mm)</source>
      <translation>Nivelman: 1 km'nin σ değeri (mm)</translation>
    </message>
    <message>
      <source>Limit of the global test</source>
      <translation>Global testin sınır değeri</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Sınırlar</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Doğru</translation>
    </message>
    <message>
      <source>Lines drawn between the stations, or a table with from_id and to_id. It may have type and sigma.</source>
      <translation>Noktalar arasına çizilmiş çizgiler ya da from_id ve to_id alanlı bir tablo. type ve sigma alanları da olabilir.</translation>
    </message>
    <message>
      <source>Lines or a table, as for 'Evaluate plan'. They may have a session.</source>
      <translation>'Planı değerlendir'deki gibi çizgiler ya da bir tablo. session alanı da olabilir.</translation>
    </message>
    <message>
      <source>Links and checks added</source>
      <translation>Bağlantı ve denetim bazları eklendi</translation>
    </message>
    <message>
      <source>List of points</source>
      <translation>Nokta listesi</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Boylam</translation>
    </message>
    <message>
      <source>Look for other steps</source>
      <translation>Başka sıçramalar ara</translation>
    </message>
    <message>
      <source>Loop misclosures</source>
      <translation>Lup kapanmaları</translation>
    </message>
    <message>
      <source>Loop of baselines</source>
      <translation>Baz lupu</translation>
    </message>
    <message>
      <source>Loop or observations</source>
      <translation>Lup ya da ölçüler</translation>
    </message>
    <message>
      <source>Loops and repeated observations over the tolerance</source>
      <translation>Hata sınırını aşan luplar ve yinelenen ölçüler</translation>
    </message>
    <message>
      <source>Loops and repeated observations within the tolerance: {count}.</source>
      <translation>Hata sınırı içinde kalan luplar ve yinelenen ölçüler: {count}.</translation>
    </message>
    <message>
      <source>Lower bound on the number of sessions</source>
      <translation>Oturum sayısının alt sınırı</translation>
    </message>
    <message>
      <source>MIN_MOVEMENT is in metres, and is {value:g}. For millimetres, divide it by 1000.</source>
      <translation>MIN_MOVEMENT metre birimindedir; verilen değer {value:g}. Değer milimetreyse 1000'e bölün.</translation>
    </message>
    <message>
      <source>Make a print layout</source>
      <translation>Çıktı düzeni oluştur</translation>
    </message>
    <message>
      <source>Makes a map sheet of displacements or velocities for the client, and its PDF.</source>
      <translation>İşveren için yer değiştirmelerin ya da hızların paftasını ve PDF'ini oluşturur.</translation>
    </message>
    <message>
      <source>Makes a point layer from a coordinate list, a workbook, or a file of SINEX, Bernese, GNU Gama, LandXML or Netcad, or from the coordinates in an instrument's file.</source>
      <translation>Bir koordinat listesinden, çalışma kitabından, SINEX, Bernese, GNU Gama, LandXML ya da Netcad dosyasından veya bir alet dosyasındaki koordinatlardan nokta katmanı oluşturur.</translation>
    </message>
    <message>
      <source>Many steps were found, and a velocity leaves its steps out: {ids}. If the point really moves in jerks, turn FIND_STEPS off to count them as movement.</source>
      <translation>Çok sayıda sıçrama bulundu ve sıçramalar hıza katılmaz: {ids}. Nokta gerçekten kesik kesik hareket ediyorsa bunları hareket saymak için FIND_STEPS seçeneğini kapatın.</translation>
    </message>
    <message>
      <source>Many triangles close far better than independent baselines can, as the baselines of one session do, but no sessions are given. The precision then looks too good, and resting points seem to move. Add a session field that says which baselines were observed together.</source>
      <translation>Birçok üçgen, aynı oturumun bazlarında olduğu gibi, bağımsız bazlardan beklenenden çok daha iyi kapanıyor; ancak oturum bilgisi verilmemiş. Bu durumda duyarlık olduğundan iyi, duran noktalar da hareketli görünür. Hangi bazların birlikte ölçüldüğünü gösteren bir session alanı ekleyin.</translation>
    </message>
    <message>
      <source>Many triangles of baselines from different sessions close as well as those of one session do. The precision then looks too good. Give baselines that were observed together the very same value in the session field.</source>
      <translation>Farklı oturumların bazlarından oluşan birçok üçgen, tek bir oturumun üçgenleri kadar iyi kapanıyor. Bu durumda duyarlık olduğundan iyi görünür. Birlikte ölçülen bazlara oturum alanında tam olarak aynı değeri verin.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Harita</translation>
    </message>
    <message>
      <source>Map sheet</source>
      <translation>Pafta</translation>
    </message>
    <message>
      <source>Matrix, row {row}, column {column}</source>
      <translation>Matris, satır {row}, sütun {column}</translation>
    </message>
    <message>
      <source>Means of the faces and rounds</source>
      <translation>Dürbün durumlarının ve silsilelerin ortalamaları</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Ölçüldü</translation>
    </message>
    <message>
      <source>Measured again</source>
      <translation>Yeniden ölçülen</translation>
    </message>
    <message>
      <source>Measured for the first time</source>
      <translation>İlk kez ölçülen</translation>
    </message>
    <message>
      <source>Measured only once, and so left out: {ids}.</source>
      <translation>Yalnız bir kez ölçüldüğü için dışarıda bırakıldı: {ids}.</translation>
    </message>
    <message>
      <source>Measured too seldom to be compared ({count}): {ids}.</source>
      <translation>Karşılaştırmaya yetecek kadar ölçülmeyenler ({count}): {ids}.</translation>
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
      <source>Misclosure</source>
      <translation>Kapanma hatası</translation>
    </message>
    <message>
      <source>Missing from the latest survey, so their movement is not known ({count}): {ids}.</source>
      <translation>Son ölçüde bulunmadığından hareketi bilinmeyenler ({count}): {ids}.</translation>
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
      <source>Monitor a site</source>
      <translation>Saha izle</translation>
    </message>
    <message>
      <source>Monitoring report</source>
      <translation>Deformasyon izleme raporu</translation>
    </message>
    <message>
      <source>More than a tenth of the epochs were set aside as spikes: {ids}. Look at the series: the point may move faster than it is measured, or two targets may share one id.</source>
      <translation>Epokların onda birinden çoğu aykırı değer olarak ayıklandı: {ids}. Seriye bakın: nokta ölçme sıklığının izleyemeyeceği kadar hızlı hareket ediyor ya da iki hedef aynı adı taşıyor olabilir.</translation>
    </message>
    <message>
      <source>More than {count} observations fail the outlier test. The rest were tested together, so a sound neighbour of a blunder may be flagged with it.</source>
      <translation>{count} ölçüden fazlası uyuşumsuz çıktı. Kalanlar birlikte test edildiğinden, kaba hatalı bir ölçünün sağlam komşusu da işaretlenmiş olabilir.</translation>
    </message>
    <message>
      <source>Most cycles have too few of the reference points ({ids}) to fix their datum, which needs {least} that are well spread. If each sighting has its own time, set WINDOW to the length of a cycle in days, such as 0.02 for half an hour. Else add reference points, or choose a simpler datum.</source>
      <translation>Turların çoğunda, datumu belirlemeye yetecek kadar referans noktası ({ids}) yok; bunun için iyi dağılmış {least} nokta gerekir. Her gözlemin kendi zamanı varsa WINDOW değerini bir turun gün cinsinden süresi yapın (yarım saat için 0.02 gibi). Değilse referans noktası ekleyin ya da daha basit bir datum seçin.</translation>
    </message>
    <message>
      <source>Move to the epoch (year)</source>
      <translation>Kaydırılacak epok (yıl)</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>Hareketli</translation>
    </message>
    <message>
      <source>Moved down</source>
      <translation>Çökme</translation>
    </message>
    <message>
      <source>Moved down and horizontally</source>
      <translation>Çökme ve yatay hareket</translation>
    </message>
    <message>
      <source>Moved horizontally</source>
      <translation>Yatay hareket</translation>
    </message>
    <message>
      <source>Moved most in this time</source>
      <translation>Bu sürede en çok hareket edenler</translation>
    </message>
    <message>
      <source>Moved up</source>
      <translation>Yükselme</translation>
    </message>
    <message>
      <source>Moved up and horizontally</source>
      <translation>Yükselme ve yatay hareket</translation>
    </message>
    <message>
      <source>Moved: {ids}</source>
      <translation>Hareket edenler: {ids}</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Hareket</translation>
    </message>
    <message>
      <source>Movement since the zero campaign</source>
      <translation>Sıfır ölçüsünden bu yana hareket</translation>
    </message>
    <message>
      <source>Movements are measured against {count} stable reference points: {ids}.</source>
      <translation>Hareketler {count} durağan referans noktasına göre ölçüldü: {ids}.</translation>
    </message>
    <message>
      <source>Moves a scanned sheet or an orthophoto by a transformation, with its surface if it has one.</source>
      <translation>Taranmış bir paftayı ya da ortofotoyu bir dönüşümle, varsa yüzeyiyle birlikte taşır.</translation>
    </message>
    <message>
      <source>Moves {speed}; its limit is {limit}.</source>
      <translation>Hızı {speed}; sınırı {limit}.</translation>
    </message>
    <message>
      <source>N</source>
      <translation>K</translation>
    </message>
    <message>
      <source>NTv2 (.gsb) holds horizontal shifts. GeoTIFF (.tif) holds those, the shifts of heights, or both. The grid covers the common points, and its error is measured through PROJ. Both inputs of the transformation need a CRS.</source>
      <translation>NTv2 (.gsb) yatay kaymaları taşır. GeoTIFF (.tif) bunları, yükseklik kaymalarını ya da ikisini birden taşır. Grid ortak noktaları kapsar ve hatası PROJ üzerinden ölçülür. Dönüşümün iki girdisinin de koordinat sistemi olmalıdır.</translation>
    </message>
    <message>
      <source>NTv2 holds no heights, so this grid leaves them alone. A GeoTIFF (.tif) changes them too.</source>
      <translation>NTv2 yükseklik içermediğinden bu grid yükseklikleri değiştirmez. GeoTIFF (.tif) onları da değiştirir.</translation>
    </message>
    <message>
      <source>NTv2 holds no heights. Write a GeoTIFF, whose name ends in .tif.</source>
      <translation>NTv2 yükseklik içermez. Adı .tif ile biten bir GeoTIFF yazın.</translation>
    </message>
    <message>
      <source>NTv2, gsb, GeoTIFF, PROJ, grid shift, datum grid, local geoid, distortion</source>
      <translation>NTv2, gsb, GeoTIFF, PROJ, grid kaydırma, datum gridi, yerel jeoit, distorsiyon</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Adı soyadı</translation>
    </message>
    <message>
      <source>Name of the layout</source>
      <translation>Düzenin adı</translation>
    </message>
    <message>
      <source>Names for the columns, in place of the file's header, such as id,y,x,z. x is east and y is north.</source>
      <translation>Dosyanın başlığı yerine sütun adları; örneğin id,y,x,z. Burada x, Sağa (Y); y ise Yukarı (X) demektir.</translation>
    </message>
    <message>
      <source>Near-zero weights removed</source>
      <translation>Sıfıra yakın ağırlıklar çıkarıldı</translation>
    </message>
    <message>
      <source>Nearest pixel</source>
      <translation>En yakın piksel</translation>
    </message>
    <message>
      <source>Neighbouring stable points deviate alike, as they do in a gradual movement. It may have been taken as noise, and then the estimated precision is too poor and movement goes unnoticed. Name the points on firm ground (REFERENCE), or state the precision.</source>
      <translation>Komşu durağan noktalar, alana yayılan bir harekette olduğu gibi benzer biçimde sapıyor. Bu hareket gürültü sayılmış olabilir; o zaman kestirilen duyarlık fazla kötü çıkar ve hareket fark edilmez. Sağlam zemindeki noktaları belirtin (REFERENCE) ya da duyarlığı verin.</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>Hiçbir zaman</translation>
    </message>
    <message>
      <source>New mark</source>
      <translation>Yeni tesis</translation>
    </message>
    <message>
      <source>Next campaign</source>
      <translation>Sonraki kampanya</translation>
    </message>
    <message>
      <source>Next epoch</source>
      <translation>Sonraki epok</translation>
    </message>
    <message>
      <source>No GNSS baselines were found.</source>
      <translation>GNSS bazı bulunamadı.</translation>
    </message>
    <message>
      <source>No all-clear is given for {ids}.</source>
      <translation>Şunlar için 'sorun yok' denemez: {ids}.</translation>
    </message>
    <message>
      <source>No approximate coordinates were found for {ids}. Give them in the stations layer; within a tenth of a sight's length is enough.</source>
      <translation>{ids} noktalarının yaklaşık koordinatları bulunamadı. Bunları ağ noktaları katmanında verin; gözlem uzunluğunun onda biri kadar bir yaklaşıklık yeter.</translation>
    </message>
    <message>
      <source>No baselines or observations were found. Of a folder, only its own files are read, not its subfolders.</source>
      <translation>Baz ya da ölçü bulunamadı. Bir klasörün yalnızca kendi dosyaları okunur, alt klasörleri okunmaz.</translation>
    </message>
    <message>
      <source>No campaign can be used.</source>
      <translation>Hiçbir kampanya kullanılamıyor.</translation>
    </message>
    <message>
      <source>No campaign has these points of the events or of REFERENCE: {ids}. Check their spelling.</source>
      <translation>Olaylarda ya da REFERENCE içinde geçen şu noktalar hiçbir kampanyada yok: {ids}. Yazımlarını denetleyin.</translation>
    </message>
    <message>
      <source>No campaign lies between ZERO and AS_OF. The campaigns are: {dates}.</source>
      <translation>ZERO ile AS_OF arasında kampanya yok. Kampanyalar: {dates}.</translation>
    </message>
    <message>
      <source>No change</source>
      <translation>Değişiklik yok</translation>
    </message>
    <message>
      <source>No congruent set was found among the reference points ({ids}): they moved, are too few to check each other, or their precision is too optimistic. Add reference points, check the precision, set VARIANCE to 1 ('Estimated from the stable points'), or trust them all (SEARCH).</source>
      <translation>Referans noktaları ({ids}) arasında eşdeğer küme bulunamadı: hareket etmişler, birbirini denetleyemeyecek kadar azlar ya da duyarlıkları fazla iyimser. Referans noktası ekleyin, duyarlığı denetleyin, VARIANCE değerini 1 ('Durağan noktalardan kestirilen') yapın ya da tümüne güvenin (SEARCH).</translation>
    </message>
    <message>
      <source>No coordinates were found among the fields {fields}. Name them x, y, z, or dE, dN, dH for displacements, with the unit: 'dH (mm)'. A column for each point needs a table with no field of ids, and a column for each date needs whole dates as its headers.</source>
      <translation>{fields} alanları arasında koordinat bulunamadı. Bunları x, y, z veya yer değiştirmeler için birimiyle birlikte dE, dN, dH olarak adlandırın: 'dH (mm)'. Her noktaya bir sütun ayrılan tabloda nokta adı alanı olmamalı, her tarihe bir sütun ayrılan tabloda ise başlıklar tam tarih olmalıdır.</translation>
    </message>
    <message>
      <source>No coordinates were found among the fields {fields}. Pick one to three different fields, or name them x, y, z.</source>
      <translation>{fields} alanları arasında koordinat bulunamadı. Bir ile üç arasında farklı alan seçin ya da alanları x, y, z olarak adlandırın.</translation>
    </message>
    <message>
      <source>No date of failure can be forecast yet.</source>
      <translation>Henüz bir göçme tarihi tahmin edilemiyor.</translation>
    </message>
    <message>
      <source>No datum was taken out, since no reference points are named and the others call for none.</source>
      <translation>Referans noktası belirtilmediği ve diğer noktalar da gerektirmediği için datum farkı giderilmedi.</translation>
    </message>
    <message>
      <source>No field is called 'id', and any of {fields} could name the points. Pick the id field, or add one.</source>
      <translation>'id' adlı bir alan yok ve {fields} alanlarının her biri nokta adı olabilir. Nokta adı alanını seçin ya da ekleyin.</translation>
    </message>
    <message>
      <source>No field is called 'id', so '{field}' is taken to name the points. Pick the id field to confirm it. If all rows are of one point, add a field 'id' with its name.</source>
      <translation>'id' adlı bir alan olmadığından nokta adları '{field}' alanından alındı. Doğrulamak için nokta adı alanını seçin. Bütün satırlar tek bir noktaya aitse onun adını içeren bir 'id' alanı ekleyin.</translation>
    </message>
    <message>
      <source>No geoid has an undulation of {value:.6g} m, as given for {ids}. Check that it is N in metres.</source>
      <translation>{ids} için verilen {value:.6g} m, hiçbir jeoitte görülmeyen bir jeoit yüksekliği. Değerin metre biriminde N olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>No height is given, so the distances are reduced as if measured at sea level. Each 100 m of height makes them 16 ppm too long: give SITE_HEIGHT.</source>
      <translation>Yükseklik verilmediğinden uzunluklar deniz düzeyinde ölçülmüş gibi indirgendi. Her 100 m yükseklik bunları 16 ppm uzun gösterir: SITE_HEIGHT değerini verin.</translation>
    </message>
    <message>
      <source>No levelling line passes the benchmarks {ids}. Check the spelling.</source>
      <translation>{ids} röperlerinden geçen nivelman hattı yok. Yazımı denetleyin.</translation>
    </message>
    <message>
      <source>No limit is set for {ids}.</source>
      <translation>{ids} için sınır belirlenmemiş.</translation>
    </message>
    <message>
      <source>No limits are set.</source>
      <translation>Sınır belirlenmemiş.</translation>
    </message>
    <message>
      <source>No longer found to speed up</source>
      <translation>Artık hızlanma saptanmayan</translation>
    </message>
    <message>
      <source>No longer measured</source>
      <translation>Artık ölçülmeyen</translation>
    </message>
    <message>
      <source>No movement found</source>
      <translation>Hareket bulunmadı</translation>
    </message>
    <message>
      <source>No movement in this time stands out from the measuring error.</source>
      <translation>Bu sürede ölçü hatasından ayırt edilebilen bir hareket yok.</translation>
    </message>
    <message>
      <source>No observation fails the outlier test at α = {alpha:g}.</source>
      <translation>α = {alpha:g} düzeyinde uyuşumsuz ölçü yok.</translation>
    </message>
    <message>
      <source>No other session checks the set-up at {ids}, so a wrong antenna height there would go unnoticed. Set these stations up again in another session.</source>
      <translation>{ids} noktalarındaki kurulumu denetleyen başka oturum yok; yanlış bir anten yüksekliği fark edilmez. Bu noktalara başka bir oturumda yeniden alet kurun.</translation>
    </message>
    <message>
      <source>No point could be tested against its limit.</source>
      <translation>Hiçbir nokta sınırına göre test edilemedi.</translation>
    </message>
    <message>
      <source>No point could be tested.</source>
      <translation>Hiçbir nokta test edilemedi.</translation>
    </message>
    <message>
      <source>No point fails the outlier test at α = {alpha:g}.</source>
      <translation>α = {alpha:g} düzeyinde uyuşumsuz nokta yok.</translation>
    </message>
    <message>
      <source>No point has reached its limit.</source>
      <translation>Hiçbir nokta sınırına ulaşmadı.</translation>
    </message>
    <message>
      <source>No point has {least} or more epochs. Check the id and date fields. For a few campaigns, use 'Estimate velocities'.</source>
      <translation>Hiçbir noktanın {least} ya da daha çok epoğu yok. Nokta adı ve tarih alanlarını denetleyin. Birkaç kampanya için 'Hızları kestir' aracını kullanın.</translation>
    </message>
    <message>
      <source>No point is found to be speeding up.</source>
      <translation>Hızlanan nokta bulunmadı.</translation>
    </message>
    <message>
      <source>No point moved significantly.</source>
      <translation>Hiçbir nokta anlamlı hareket etmedi.</translation>
    </message>
    <message>
      <source>No point of {name} can be compared with an earlier campaign, so nothing is known of any movement yet.</source>
      <translation>{name} kampanyasının hiçbir noktası önceki bir kampanyayla karşılaştırılamıyor; hareket konusunda henüz bir şey bilinmiyor.</translation>
    </message>
    <message>
      <source>No point was measured on two dates. Check the id and date fields.</source>
      <translation>İki ayrı tarihte ölçülmüş nokta yok. Nokta adı ve tarih alanlarını denetleyin.</translation>
    </message>
    <message>
      <source>No precision is stated, and the scatter of the points gives up to {sigma:g} mm for one survey. If the surveys are better than that, most points moved, or the units differ, and that was taken as noise. State the precision (SIGMA) to find out.</source>
      <translation>Duyarlık belirtilmemiş; noktaların saçılımı bir ölçme için {sigma:g} mm'ye varan bir değer veriyor. Ölçmeler bundan iyiyse noktaların çoğu hareket etmiş ya da birimler farklıdır ve bu, gürültü sayılmıştır. Anlamak için duyarlığı (SIGMA) belirtin.</translation>
    </message>
    <message>
      <source>No reference points are named, so DATUM and WINDOW have no effect. Name them in REFERENCE.</source>
      <translation>Referans noktası verilmediğinden DATUM ve WINDOW etkisizdir. Noktaları REFERENCE içinde verin.</translation>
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
      <source>No single point stands out from the others.</source>
      <translation>Tek başına diğerlerinden ayrılan bir nokta yok.</translation>
    </message>
    <message>
      <source>No staff is so long. Correct the reading, or write (mm) after the fields' names.</source>
      <translation>Bu uzunlukta mira olmaz. Okumayı düzeltin ya da alan adlarının ardına (mm) yazın.</translation>
    </message>
    <message>
      <source>No station coordinates were given, so the network's position is arbitrary, and east, north and up are not known. Give one station's approximate coordinates to place it.</source>
      <translation>Nokta koordinatı verilmediğinden ağın konumu keyfidir; doğu, kuzey ve düşey yönleri bilinmez. Ağı yerine oturtmak için bir noktanın yaklaşık koordinatlarını verin.</translation>
    </message>
    <message>
      <source>No station has a height, so the heights count from an arbitrary level.</source>
      <translation>Hiçbir noktanın yüksekliği olmadığından yükseklikler keyfi bir düzeyden başlıyor.</translation>
    </message>
    <message>
      <source>No string can hold the surface. 'Export grid' brings it to PROJ.</source>
      <translation>Yüzey bir PROJ tanımına sığmaz. 'Gridi dışa aktar' aracı onu PROJ'a taşır.</translation>
    </message>
    <message>
      <source>No sure movement</source>
      <translation>Kesin hareket yok</translation>
    </message>
    <message>
      <source>No surface is compared. {cause}</source>
      <translation>Hiçbir yüzey karşılaştırılmadı. {cause}</translation>
    </message>
    <message>
      <source>Non-negative least squares</source>
      <translation>Negatif olmayan en küçük kareler</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Yok</translation>
    </message>
    <message>
      <source>None for GNU Gama's files, and all for others</source>
      <translation>GNU Gama dosyalarında hiçbiri, diğerlerinde hepsi</translation>
    </message>
    <message>
      <source>None of its points ({ids}) was measured before. Check their ids.</source>
      <translation>Noktalarının ({ids}) hiçbiri daha önce ölçülmemiş. Nokta adlarını denetleyin.</translation>
    </message>
    <message>
      <source>None of the points that were tested is found to be speeding up.</source>
      <translation>Test edilen noktaların hiçbirinde hızlanma bulunmadı.</translation>
    </message>
    <message>
      <source>None of the stable reference points ({ids}) was measured both in it and before. Measure them, or name others.</source>
      <translation>Durağan referans noktalarının ({ids}) hiçbiri hem bu kampanyada hem de daha önce ölçülmemiş. Bunları ölçün ya da başka noktalar belirtin.</translation>
    </message>
    <message>
      <source>None of the {count} points has surely moved.</source>
      <translation>{count} noktanın hiçbiri kesin hareketli değil.</translation>
    </message>
    <message>
      <source>None of the {count} points moved significantly.</source>
      <translation>{count} noktanın hiçbiri anlamlı hareket etmedi.</translation>
    </message>
    <message>
      <source>None of the {count} points that were tested has reached its limit, but {others} could not be tested: {ids}.</source>
      <translation>Test edilen {count} noktanın hiçbiri sınırına ulaşmadı, ancak {others} nokta test edilemedi: {ids}.</translation>
    </message>
    <message>
      <source>None of these stations ({ids}) is among the observed points ({observed}). Pick the id field.</source>
      <translation>Bu noktaların ({ids}) hiçbiri ölçülen noktalar ({observed}) arasında değil. Nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>None: a flat Earth</source>
      <translation>Yok: düz yeryüzü</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Kuzey</translation>
    </message>
    <message>
      <source>North arrow</source>
      <translation>Kuzey oku</translation>
    </message>
    <message>
      <source>North of the centre (m)</source>
      <translation>Merkezden kuzeye (m)</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>Yukarı (X)</translation>
    </message>
    <message>
      <source>Not all points were observed in the same coordinates, so the adjusted points lack results of {ids}. These are in the report and in PARTIAL. To have them in one list, adjust the heights and the positions apart.</source>
      <translation>Tüm noktalarda aynı koordinatlar ölçülmediğinden {ids} noktalarının bazı sonuçları dengelenmiş noktalar arasında yok. Bunlar raporda ve PARTIAL çıktısındadır. Tek listede almak için yükseklikleri ve konumları ayrı ayrı dengeleyin.</translation>
    </message>
    <message>
      <source>Not checked by others</source>
      <translation>Diğerlerince denetlenmiyor</translation>
    </message>
    <message>
      <source>Not measured</source>
      <translation>Ölçülmedi</translation>
    </message>
    <message>
      <source>Not measured again</source>
      <translation>Yeniden ölçülmedi</translation>
    </message>
    <message>
      <source>Not measured in the latest campaign: {ids}. Nothing is known of their movement, and a point is often lost because the ground moved. Look for them, check their ids, or enter the event 'replaced' or 'retired'.</source>
      <translation>Son kampanyada ölçülmeyenler: {ids}. Hareketleri bilinmiyor; bir nokta çoğu kez zemin hareket ettiği için kaybolur. Noktaları arayın, adlarını denetleyin ya da 'yenilendi' veya 'iptal' olayını girin.</translation>
    </message>
    <message>
      <source>Not measured in the latest survey: {ids}. Nothing is known of their movement, and a point is often lost because the ground moved. Look for them, or check their ids.</source>
      <translation>Son ölçüde ölçülmeyenler: {ids}. Hareketleri bilinmiyor; bir nokta çoğu kez zemin hareket ettiği için kaybolur. Bunları arayın ya da adlarını denetleyin.</translation>
    </message>
    <message>
      <source>Not measured or not tested ({count}): {ids}.</source>
      <translation>Ölçülmeyen ya da test edilemeyen noktalar ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Not observed, and so left out: {ids}.</source>
      <translation>Ölçülmediği için dışarıda bırakıldı: {ids}.</translation>
    </message>
    <message>
      <source>Not steady</source>
      <translation>Düzgün değil</translation>
    </message>
    <message>
      <source>Not tested</source>
      <translation>Test edilmedi</translation>
    </message>
    <message>
      <source>Not tested, since their coordinates repeat the earlier ones to the last digit ({count}): {ids}.</source>
      <translation>Koordinatları öncekilerle son basamağa kadar aynı olduğundan test edilmeyenler ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Not</translation>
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
      <source>Nothing checks these observations, so a blunder in one goes into the coordinates unseen: {ids}. Observe their points once more.</source>
      <translation>Şu ölçüler denetlenmiyor; birindeki kaba hata fark edilmeden koordinatlara geçer: {ids}. Bunların noktalarını bir kez daha ölçün.</translation>
    </message>
    <message>
      <source>Nothing is known of it now. Its displacement was {size} when it was last measured, on {date}.</source>
      <translation>Şimdiki durumu bilinmiyor. Son ölçüldüğü {date} tarihinde yer değiştirmesi {size} idi.</translation>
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
      <source>OCCUPATIONS must be at least 1.</source>
      <translation>OCCUPATIONS en az 1 olmalıdır.</translation>
    </message>
    <message>
      <source>Observation</source>
      <translation>Ölçü</translation>
    </message>
    <message>
      <source>Observation number</source>
      <translation>Ölçü numarası</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Ölçüler</translation>
    </message>
    <message>
      <source>Observations needed</source>
      <translation>Gereken ölçü sayısı</translation>
    </message>
    <message>
      <source>Observations of epoch {number}</source>
      <translation>{number}. periyodun ölçüleri</translation>
    </message>
    <message>
      <source>Observations to leave out</source>
      <translation>Dışarıda bırakılacak ölçüler</translation>
    </message>
    <message>
      <source>Observations to leave out of epoch {number}</source>
      <translation>{number}. periyotta dışarıda bırakılacak ölçüler</translation>
    </message>
    <message>
      <source>Observed positions need their precision.</source>
      <translation>Ölçü olarak verilen konumların duyarlığı da verilmelidir.</translation>
    </message>
    <message>
      <source>Observed value</source>
      <translation>Ölçülen değer</translation>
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
      <source>Of those, beyond chance: {ids}</source>
      <translation>Bunlardan rastlantıyla açıklanamayanlar: {ids}</translation>
    </message>
    <message>
      <source>Offsets from the first position in mm, with one standard deviation, the fitted line and its {level:g} % confidence band.</source>
      <translation>İlk konumdan mm biriminde farklar; bir standart sapma, uydurulan doğru ve %{level:g} güven bandıyla.</translation>
    </message>
    <message>
      <source>On the displacement since zero, for the points with no limit of their own: such as 0.02 or 20 mm.</source>
      <translation>Kendi sınırı olmayan noktalarda, sıfır ölçüsünden bu yana yer değiştirme için: 0,02 ya da 20 mm gibi.</translation>
    </message>
    <message>
      <source>On the ellipsoid of {crs}.</source>
      <translation>{crs} elipsoidi üzerinde.</translation>
    </message>
    <message>
      <source>One arrow of a round length below the points, enlarged as the others are.</source>
      <translation>Noktaların altında, diğerleri kadar büyütülmüş, yuvarlak uzunlukta tek bir ok.</translation>
    </message>
    <message>
      <source>One campaign is far off the line of the others at {ids}. That is a blunder or a sudden movement, and the velocity describes neither. Check the measurement; if it is right, compare that campaign with the one before in a deformation analysis.</source>
      <translation>{ids} noktalarında bir kampanya, diğerlerinin doğrusundan çok uzakta. Bu bir kaba hata ya da ani bir harekettir; hız ikisini de tanımlamaz. Ölçüyü denetleyin; doğruysa o kampanyayı bir öncekiyle deformasyon analizinde karşılaştırın.</translation>
    </message>
    <message>
      <source>One feature for each point and epoch, to play in the temporal controller: date, until, the displacement de dn du and the model's fit_e fit_n fit_u in metres, and spike.</source>
      <translation>Zaman denetleyicisinde oynatmak için her nokta ve epoğa bir obje: date, until, metre cinsinden yer değiştirme de dn du ile modelin fit_e fit_n fit_u değerleri ve spike.</translation>
    </message>
    <message>
      <source>One feature for each point. In m/year: the velocity ve vn vu and v with sve svn svu, and the latest one, v_recent, with sv_recent. The tests: t, t_crit, moved, sure, speeding and alarm. The annual amplitudes ae an au in metres, and the number of steps. A point that accelerates has v_now, and may have fail_date with its 90 % interval fail_from to fail_to. That date assumes that it will fail, and no date does not mean safe.</source>
      <translation>Her nokta için bir nesne. m/yıl olarak: ve vn vu ve v hızı ile sve svn svu, son hız v_recent ile sv_recent. Testler: t, t_crit, moved, sure, speeding ve alarm. Metre olarak yıllık genlikler ae an au ve sıçrama sayısı. İvmelenen bir noktada v_now bulunur; fail_date ile fail_from – fail_to arasındaki %90 güven aralığı da bulunabilir. Bu tarih noktanın göçeceğini varsayar; tarih olmaması güvenli demek değildir.</translation>
    </message>
    <message>
      <source>One feature for each step: id, date, its size de dn du with sde sdn sdu in metres, and known.</source>
      <translation>Her sıçrama için bir obje: id, date, metre cinsinden büyüklüğü de dn du ile sde sdn sdu ve known.</translation>
    </message>
    <message>
      <source>One of {ids} is an outlier, but the test cannot tell which, since only they check each other. It is still in the fit, and spoils it. Measure them again, or add a common point.</source>
      <translation>{ids} noktalarından biri uyuşumsuz, ama yalnız birbirlerini denetlediklerinden test hangisi olduğunu söyleyemiyor. Bu nokta hâlâ kestirimin içinde ve onu bozuyor. Bunları yeniden ölçün ya da bir ortak nokta ekleyin.</translation>
    </message>
    <message>
      <source>One stable point does not say how the survey is turned. Measure another reference point.</source>
      <translation>Tek bir durağan nokta ölçünün dönüklüğünü belirlemez. Bir referans noktası daha ölçün.</translation>
    </message>
    <message>
      <source>One to three fields in the order x (east or longitude), y (north or latitude), z. By default the geometry, else recognised columns.</source>
      <translation>Sağa (Y) ya da boylam, Yukarı (X) ya da enlem ve yükseklik sırasıyla bir ile üç arasında alan. Varsayılan olarak geometri, yoksa tanınan sütunlar.</translation>
    </message>
    <message>
      <source>Only QGIS reads the raster of GEOID, so the geoid's tilt is estimated.</source>
      <translation>GEOID rasterini yalnız QGIS okur; bu yüzden jeoidin eğimi kestirildi.</translation>
    </message>
    <message>
      <source>Only QGIS reads this format. Save it as CSV.</source>
      <translation>Bu biçimi yalnız QGIS okur. CSV olarak kaydedin.</translation>
    </message>
    <message>
      <source>Only heights were compared.</source>
      <translation>Yalnızca yükseklikler karşılaştırıldı.</translation>
    </message>
    <message>
      <source>Only in {name}: {ids}.</source>
      <translation>Yalnız {name} içinde: {ids}.</translation>
    </message>
    <message>
      <source>Only the events 'replaced' and 'reset' take a new id.</source>
      <translation>Yeni ad yalnız 'yenilendi' ve 'sıfırlandı' olaylarında verilir.</translation>
    </message>
    <message>
      <source>Only the height, or only the horizontal position, was measured at {ids}, so no all-clear covers the rest. Their limits are checked with its last value. To watch one of the two alone, set DIMENSION.</source>
      <translation>Şu noktalarda yalnız yükseklik ya da yalnız yatay konum ölçüldü: {ids}. Ölçülmeyen bileşen için 'sorun yok' denemez; sınırlar onun son değeriyle denetlendi. Yalnız birini izlemek için DIMENSION ayarlayın.</translation>
    </message>
    <message>
      <source>Only the height, or only the horizontal position, was tested this time.</source>
      <translation>Bu kez yalnız yükseklik ya da yalnız yatay konum test edildi.</translation>
    </message>
    <message>
      <source>Only the {count} most notable points are drawn.</source>
      <translation>Yalnız en dikkat çekici {count} nokta çizilmiştir.</translation>
    </message>
    <message>
      <source>Only {ids} hold still against each other, which is no more than half of the reference points. Check that these are the ones on firm ground.</source>
      <translation>Yalnız {ids} birbirine göre yerinde duruyor; bu, referans noktalarının en çok yarısıdır. Sağlam zemindekilerin bunlar olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>Only {stable} of {count} reference points agree with each other. If more should be stable, the stated precision is too optimistic: correct it, or set VARIANCE to 1 ('Estimated from the stable points').</source>
      <translation>{count} referans noktasından yalnız {stable} tanesi birbiriyle uyuşuyor. Daha fazlasının durağan olması gerekiyorsa verilen duyarlık fazla iyimserdir: duyarlığı düzeltin ya da VARIANCE değerini 1 ('Durağan noktalardan kestirilen') yapın.</translation>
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
      <source>Or a survey's file</source>
      <translation>Ya da bir ölçü dosyası</translation>
    </message>
    <message>
      <source>Or give the undulation, or a geoid raster.</source>
      <translation>Jeoit yüksekliğini ya da bir jeoit rasterini de verebilirsiniz.</translation>
    </message>
    <message>
      <source>Or plane parameters</source>
      <translation>Ya da düzlem parametreleri</translation>
    </message>
    <message>
      <source>Or published parameters</source>
      <translation>Ya da yayımlanmış parametreler</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Kaynağı</translation>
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
      <source>Outliers that were left out of the fit: {ids}. They are check points now. Look for the cause of their errors.</source>
      <translation>Kestirimin dışında bırakılan uyuşumsuz noktalar: {ids}. Bunlar artık denetim noktasıdır. Hatalarının nedenini araştırın.</translation>
    </message>
    <message>
      <source>Outliers: {ids}. They are still in the adjustment; leave them out or measure them again.</source>
      <translation>Uyuşumsuz: {ids}. Bunlar hâlâ dengelemede; dışlayın ya da yeniden ölçün.</translation>
    </message>
    <message>
      <source>Outliers: {ids}. They are still in the fit, and spoil it. Correct or exclude them, or choose ROBUST.</source>
      <translation>Uyuşumsuz noktalar: {ids}. Hâlâ kestirimin içindeler ve onu bozuyorlar. Düzeltin, dışlayın ya da ROBUST seçeneğini açın.</translation>
    </message>
    <message>
      <source>Outliers: {ids}. They spoil every method's figures. Remove them from an input, and compare again.</source>
      <translation>Uyuşumsuz noktalar: {ids}. Bunlar her yöntemin sonuçlarını bozuyor. Girdilerin birinden çıkarıp yeniden karşılaştırın.</translation>
    </message>
    <message>
      <source>Outside the area for which the operation is meant: {ids}.</source>
      <translation>İşlemin geçerli olduğu bölgenin dışında: {ids}.</translation>
    </message>
    <message>
      <source>Outside the stations of the velocity field: {ids}. Their velocities are extrapolated, and soon lose their accuracy. Add stations around them.</source>
      <translation>Hız alanındaki noktaların dışında kalanlar: {ids}. Hızları ekstrapole edilir ve doğruluğunu çabuk yitirir. Çevrelerine hızı bilinen nokta ekleyin.</translation>
    </message>
    <message>
      <source>Over each point's latest {days:g} days, without its usual season. So short a time is far less precise than the whole series: a latest speed below about three times its σ can be noise.</source>
      <translation>Her noktanın son {days:g} gününde, olağan mevsimsel salınımı çıkarılarak. Bu kadar kısa bir süre, serinin tümünden çok daha az duyarlıdır: σ değerinin yaklaşık üç katından küçük bir son hız gürültü olabilir.</translation>
    </message>
    <message>
      <source>Over the tolerance</source>
      <translation>Hata sınırını aşıyor</translation>
    </message>
    <message>
      <source>Over the tolerance: {names}. Measure these lines again.</source>
      <translation>Hata sınırını aşanlar: {names}. Bu hatları yeniden ölçün.</translation>
    </message>
    <message>
      <source>Over the whole series, without seasons and steps. σ is a standard deviation. A point has moved if its test value is above the critical value (α = {alpha:g}), which is the higher, the less the series tells about its own noise. A velocity below the smallest detectable one may go unnoticed.</source>
      <translation>Serinin tümünde, mevsimsel salınımlar ve sıçramalar çıkarılarak. σ standart sapmadır. Test değeri kritik değeri (α = {alpha:g}) aşan nokta hareket etmiştir; seri kendi gürültüsü hakkında ne kadar az bilgi veriyorsa kritik değer o kadar yüksektir. Belirlenebilir en küçük hızın altındaki bir hız gözden kaçabilir.</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Genel görünüm</translation>
    </message>
    <message>
      <source>PROJ cannot compute with the CRS {crs}.</source>
      <translation>PROJ, {crs} koordinat sistemiyle hesap yapamıyor.</translation>
    </message>
    <message>
      <source>PROJ cannot convert from {source} to {target}: {cause}</source>
      <translation>PROJ, {source} sisteminden {target} sistemine çeviremiyor: {cause}</translation>
    </message>
    <message>
      <source>PROJ cannot open a grid whose path has # or a semicolon, so there is no pipeline, and QGIS cannot use the grid. Export it to another folder. Other programs can read it where it is.</source>
      <translation>PROJ, yolunda # ya da noktalı virgül olan bir gridi açamaz; bu yüzden işlem zinciri yok ve QGIS gridi kullanamaz. Gridi başka bir klasöre aktarın. Diğer programlar onu bulunduğu yerden okuyabilir.</translation>
    </message>
    <message>
      <source>PROJ cannot open a grid whose path has a comma. Choose another place.</source>
      <translation>PROJ, yolunda virgül olan bir gridi açamaz. Başka bir yer seçin.</translation>
    </message>
    <message>
      <source>PROJ cannot run the pipeline: {cause}</source>
      <translation>PROJ işlem zincirini çalıştıramıyor: {cause}</translation>
    </message>
    <message>
      <source>PROJ gives no result through the grid. Check that both inputs of the fit had the right CRS.</source>
      <translation>PROJ bu gridle sonuç vermiyor. Kestirimin iki girdisinde de koordinat sisteminin doğru olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>PROJ has no direct operation between these frames, and goes round by another datum. Its accuracy is {accuracy}, and the plate's motion may be left out. For centimetres, pick a realisation of the frame such as ETRF2000, or estimate a transformation from common points.</source>
      <translation>PROJ'da bu iki referans çerçevesi arasında doğrudan işlem yok; başka bir datum üzerinden gidildi. Doğruluk: {accuracy}; levha hareketi hesaba katılmamış olabilir. Santimetre doğruluğu için çerçevenin ETRF2000 gibi bir gerçekleşmesini seçin ya da ortak noktalardan bir dönüşüm kestirin.</translation>
    </message>
    <message>
      <source>PROJ has no geoid here to bring the heights from {source} to {target}, and without one they can be 100 m off. Pick a target with the same kind of heights, or allow ballpark operations.</source>
      <translation>PROJ'da bu bölgede yükseklikleri {source} sisteminden {target} sistemine çevirecek jeoit yok; jeoit olmadan yükseklikler 100 m hatalı olabilir. Yükseklik türü aynı olan bir hedef seçin ya da kaba işlemlere izin verin.</translation>
    </message>
    <message>
      <source>PROJ has no real operation from {source} to {target} for this area, and a ballpark one can be 100 m off or more. Estimate a transformation from common points and give its file, convert to WGS 84 instead, or allow ballpark operations.</source>
      <translation>PROJ'da bu bölge için {source} sisteminden {target} sistemine gerçek bir işlem yok; kaba (ballpark) işlem ise 100 m ya da daha fazla hatalı olabilir. Ortak noktalardan bir dönüşüm kestirip dosyasını verin, bunun yerine WGS 84'e çevirin ya da kaba işlemlere izin verin.</translation>
    </message>
    <message>
      <source>PROJ pipeline through the grid, east first</source>
      <translation>Gridi kullanan PROJ işlem zinciri; önce Sağa (Y)</translation>
    </message>
    <message>
      <source>PROJ string; empty with a surface</source>
      <translation>PROJ tanımı; yüzey varsa boş</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Kâğıt</translation>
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
      <source>Particulars</source>
      <translation>Künye</translation>
    </message>
    <message>
      <source>Partly measured</source>
      <translation>Kısmen ölçüldü</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Ölçü planı</translation>
    </message>
    <message>
      <source>Plan a GNSS survey</source>
      <translation>GNSS ölçüsü planla</translation>
    </message>
    <message>
      <source>Plan sessions</source>
      <translation>Oturumları planla</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>2B (düzlem)</translation>
    </message>
    <message>
      <source>Plane network adjustment</source>
      <translation>Yatay (2B) ağ dengelemesi</translation>
    </message>
    <message>
      <source>Plane network of a dam (simulated)</source>
      <translation>Bir barajın yatay ağı (simülasyon)</translation>
    </message>
    <message>
      <source>Plane parameters</source>
      <translation>Düzlem (2B) parametreleri</translation>
    </message>
    <message>
      <source>Plane parameters are 4 numbers (a,b,c,d) or 6 (a,b,c,d,e,f), but {count} were given. Separate them with commas, and use a decimal point.</source>
      <translation>Düzlem parametreleri 4 (a,b,c,d) ya da 6 (a,b,c,d,e,f) sayıdır; ancak {count} sayı verildi. Sayıları virgülle ayırın ve ondalık işareti olarak nokta kullanın.</translation>
    </message>
    <message>
      <source>Planned</source>
      <translation>Planlanan</translation>
    </message>
    <message>
      <source>Planned baselines</source>
      <translation>Planlanan bazlar</translation>
    </message>
    <message>
      <source>Planned observations</source>
      <translation>Planlanan ölçüler</translation>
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
      <source>Pointings</source>
      <translation>Okuma sayısı</translation>
    </message>
    <message>
      <source>Pointings or setups</source>
      <translation>Okuma ya da kurulum sayısı</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Noktalar</translation>
    </message>
    <message>
      <source>Points at or over a limit</source>
      <translation>Bir sınıra ulaşan ya da aşan noktalar</translation>
    </message>
    <message>
      <source>Points at or over the alarm limit</source>
      <translation>Alarm sınırına ulaşan ya da aşan noktalar</translation>
    </message>
    <message>
      <source>Points at the latest campaign</source>
      <translation>Son kampanyada noktalar</translation>
    </message>
    <message>
      <source>Points have no {names} to replace.</source>
      <translation>Noktalarda değiştirilebilecek böyle bir özellik yok: {names}.</translation>
    </message>
    <message>
      <source>Points of the series</source>
      <translation>Serinin noktaları</translation>
    </message>
    <message>
      <source>Points on a map grid or a local one.</source>
      <translation>Projeksiyon koordinatlı ya da yerel koordinatlı noktalar.</translation>
    </message>
    <message>
      <source>Points that accelerate</source>
      <translation>İvmelenen noktalar</translation>
    </message>
    <message>
      <source>Points that are speeding up</source>
      <translation>Hızlanan noktalar</translation>
    </message>
    <message>
      <source>Points that fail the outlier test become check points, and the rest are fitted again.</source>
      <translation>Uyuşumsuzluk testini geçemeyen noktalar denetim noktası olur ve kalanlarla kestirim yinelenir.</translation>
    </message>
    <message>
      <source>Points that more likely moved than not, by an automatic choice</source>
      <translation>Otomatik seçime göre hareket etmiş olması daha olası noktalar</translation>
    </message>
    <message>
      <source>Points that moved</source>
      <translation>Hareket eden noktalar</translation>
    </message>
    <message>
      <source>Points that moved or reached a limit</source>
      <translation>Hareket eden ya da bir sınıra ulaşan noktalar</translation>
    </message>
    <message>
      <source>Points that speed up</source>
      <translation>Hızlanan noktalar</translation>
    </message>
    <message>
      <source>Points that surely moved</source>
      <translation>Kesin hareketli noktalar</translation>
    </message>
    <message>
      <source>Points that were measured again within a campaign were averaged.</source>
      <translation>Bir kampanya içinde yeniden ölçülen noktaların ortalaması alındı.</translation>
    </message>
    <message>
      <source>Points that were not measured at the latest time</source>
      <translation>Son ölçüde ölçülmeyen noktalar</translation>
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
      <source>Points with no height are planned at the height of the site.</source>
      <translation>Yüksekliği olmayan noktalar sahanın yüksekliğinde kabul edildi.</translation>
    </message>
    <message>
      <source>Points with other coordinates</source>
      <translation>Başka koordinatları olan noktalar</translation>
    </message>
    <message>
      <source>Points, lines, polygons or a table of coordinates.</source>
      <translation>Noktalar, çizgiler, alanlar ya da bir koordinat tablosu.</translation>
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
      <source>Position's σ</source>
      <translation>Konumun σ değeri</translation>
    </message>
    <message>
      <source>Positions far outside the common points: {count}. The transformation is extrapolated there, so its errors grow and any distortion goes unseen. Add common points around them, or check that the points are in the right system.</source>
      <translation>Ortak noktaların çok dışında kalan konum sayısı: {count}. Dönüşüm orada ekstrapole edilir; hataları büyür ve distorsiyon görülmez. Çevrelerine ortak nokta ekleyin ya da noktaların doğru sistemde olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>Positions outside the common points: {count}. The surface is extrapolated there, and soon loses its accuracy. Add common points around them.</source>
      <translation>Ortak noktaların dışında kalan konum sayısı: {count}. Yüzey orada ekstrapole edilir ve doğruluğunu çabuk yitirir. Çevrelerine ortak nokta ekleyin.</translation>
    </message>
    <message>
      <source>Possibly moved</source>
      <translation>Hareket etmiş olabilir</translation>
    </message>
    <message>
      <source>Possibly moved: {ids}</source>
      <translation>Hareket etmiş olabilir: {ids}</translation>
    </message>
    <message>
      <source>Possibly moved: {ids}. Their test says so, but among {count} points chance alone can do that. Watch them in the next survey.</source>
      <translation>Hareket etmiş olabilir: {ids}. Testleri böyle diyor, ama {count} nokta arasında bu yalnız rastlantıyla da olabilir. Sonraki ölçmede bunları izleyin.</translation>
    </message>
    <message>
      <source>Pre-analyse survey</source>
      <translation>Ağın ön analizini yap</translation>
    </message>
    <message>
      <source>Pre-analysis of a survey</source>
      <translation>Ağın ön analizi</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Duyarlık</translation>
    </message>
    <message>
      <source>Precision and test of each point</source>
      <translation>Her noktanın duyarlığı ve testi</translation>
    </message>
    <message>
      <source>Precision between neighbouring points</source>
      <translation>Komşu noktalar arasındaki bağıl duyarlık</translation>
    </message>
    <message>
      <source>Precision by type of observation</source>
      <translation>Ölçü türüne göre duyarlık</translation>
    </message>
    <message>
      <source>Precision of the stations</source>
      <translation>Noktaların duyarlığı</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <translation>Hazırlayan</translation>
    </message>
    <message>
      <source>Press play in the temporal controller</source>
      <translation>Zamansal denetleyicide oynatın</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Olasılık</translation>
    </message>
    <message>
      <source>Probability of movement</source>
      <translation>Hareket olasılığı</translation>
    </message>
    <message>
      <source>Probably moved</source>
      <translation>Büyük olasılıkla hareketli</translation>
    </message>
    <message>
      <source>Probably moved, with the probability in brackets: {ids}. Measure them again.</source>
      <translation>Büyük olasılıkla hareketli (olasılık ayraç içinde): {ids}. Bunları yeniden ölçün.</translation>
    </message>
    <message>
      <source>Probably moved: {ids}</source>
      <translation>Büyük olasılıkla hareketli: {ids}</translation>
    </message>
    <message>
      <source>Process the listed baselines, and give the adjustment each one's session. Where a receiver stays on its station, set the antenna up anew and measure its height again: otherwise the second session does not check the first.</source>
      <translation>Listelenen bazları değerlendirin ve her birinin oturumunu dengelemeye verin. Alıcı aynı noktada kalıyorsa anteni yeniden kurun ve yüksekliğini yeniden ölçün: yoksa ikinci oturum birinciyi denetlemez.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profiller</translation>
    </message>
    <message>
      <source>Project or site</source>
      <translation>Proje ya da saha</translation>
    </message>
    <message>
      <source>Published parameters are 3, 7 or 10 numbers (tx,ty,tz, then rx,ry,rz,s, then the centroid), but {count} were given. Separate them with commas, and use a decimal point.</source>
      <translation>Yayımlanmış parametreler 3, 7 ya da 10 sayıdır (tx,ty,tz, sonra rx,ry,rz,s, sonra ağırlık merkezi); ancak {count} sayı verildi. Sayıları virgülle ayırın ve ondalık işareti olarak nokta kullanın.</translation>
    </message>
    <message>
      <source>QGIS chooses a project's transformation between two horizontal CRSs, so a grid of heights cannot be one. Use the pipeline in pyproj or cct, or apply the transformation file.</source>
      <translation>QGIS, projenin dönüşümünü iki yatay koordinat sistemi arasında seçer; bu yüzden bir yükseklik gridi proje dönüşümü olamaz. İşlem zincirini pyproj ya da cct ile kullanın ya da dönüşüm dosyasını uygulayın.</translation>
    </message>
    <message>
      <source>QGIS then draws and reprojects layers between the two CRSs through this grid.</source>
      <translation>QGIS bundan sonra iki koordinat sistemi arasında katmanları bu gridle çizer ve dönüştürür.</translation>
    </message>
    <message>
      <source>Quality of each campaign</source>
      <translation>Kampanyaların kalitesi</translation>
    </message>
    <message>
      <source>RECEIVER_MM and RECEIVER_PPM must be 0 or more.</source>
      <translation>RECEIVER_MM ve RECEIVER_PPM en az 0 olmalıdır.</translation>
    </message>
    <message>
      <source>RECEIVER_MM is in millimetres, and is {value:g}, which no receiver reaches. For metres, multiply it by 1000.</source>
      <translation>RECEIVER_MM milimetre birimindedir; verilen {value:g} değerine hiçbir alıcı ulaşamaz. Değer metreyse 1000 ile çarpın.</translation>
    </message>
    <message>
      <source>RECEIVER_MM or RECEIVER_PPM must be above 0. Otherwise leave both empty.</source>
      <translation>RECEIVER_MM ya da RECEIVER_PPM 0'dan büyük olmalıdır. Değilse ikisini de boş bırakın.</translation>
    </message>
    <message>
      <source>RMS error of a point that the others predict (m)</source>
      <translation>Diğerlerinden kestirilen bir noktanın karesel ortalama hatası (m)</translation>
    </message>
    <message>
      <source>RMS of the points left out</source>
      <translation>Dışarıda bırakılan noktaların karesel ortalama hatası</translation>
    </message>
    <message>
      <source>RMS of the residuals</source>
      <translation>Düzeltmelerin karesel ortalaması</translation>
    </message>
    <message>
      <source>Radians</source>
      <translation>Radyan</translation>
    </message>
    <message>
      <source>Random walk in a year</source>
      <translation>Bir yıllık rastgele yürüyüş</translation>
    </message>
    <message>
      <source>Raster</source>
      <translation>Raster görüntü</translation>
    </message>
    <message>
      <source>Ratio of along to across</source>
      <translation>Boyuna / enine oranı</translation>
    </message>
    <message>
      <source>Reached the alarm limit</source>
      <translation>Alarm sınırına ulaşan</translation>
    </message>
    <message>
      <source>Reached the warning limit</source>
      <translation>Uyarı sınırına ulaşan</translation>
    </message>
    <message>
      <source>Reads GNSS baselines from CSV, Trimble Data Exchange, DynAdjust (DNA and DynaML), STAR*NET and RTKLIB .pos files.</source>
      <translation>GNSS bazlarını CSV, Trimble Data Exchange, DynAdjust (DNA ve DynaML), STAR*NET ve RTKLIB .pos dosyalarından okur.</translation>
    </message>
    <message>
      <source>Reads the observations of a level or a total station from Leica GSI, Trimble JobXML or M5, Sokkia SDR, Topcon GTS-7, Nikon RAW, Carlson RW5, GNU Gama's input XML or a table.</source>
      <translation>Nivo ya da total station ölçülerini Leica GSI, Trimble JobXML ya da M5, Sokkia SDR, Topcon GTS-7, Nikon RAW, Carlson RW5 dosyasından, GNU Gama'nın girdi XML'inden ya da bir tablodan okur.</translation>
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
      <source>Reduction</source>
      <translation>İndirgeme</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Fazla ölçü payı</translation>
    </message>
    <message>
      <source>Reference found to have moved</source>
      <translation>Hareket ettiği saptanan referans</translation>
    </message>
    <message>
      <source>Reference frame</source>
      <translation>Referans çerçevesi</translation>
    </message>
    <message>
      <source>Reference moved</source>
      <translation>Referans hareketli</translation>
    </message>
    <message>
      <source>Reference points</source>
      <translation>Referans noktaları</translation>
    </message>
    <message>
      <source>Reference points by expression</source>
      <translation>İfadeyle referans noktaları</translation>
    </message>
    <message>
      <source>Reference points that were left out of the datum</source>
      <translation>Datuma alınmayan referans noktaları</translation>
    </message>
    <message>
      <source>Reference stations</source>
      <translation>Referans noktaları</translation>
    </message>
    <message>
      <source>Refraction coefficient</source>
      <translation>Refraksiyon katsayısı</translation>
    </message>
    <message>
      <source>Reliability of the baselines</source>
      <translation>Bazların güvenirliği</translation>
    </message>
    <message>
      <source>Reliability of the control</source>
      <translation>Dayanak noktalarının güvenirliği</translation>
    </message>
    <message>
      <source>Reliability of the observations</source>
      <translation>Ölçülerin güvenirliği</translation>
    </message>
    <message>
      <source>Remarks on the campaigns</source>
      <translation>Kampanyalara ilişkin notlar</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>Çıkarıldı</translation>
    </message>
    <message>
      <source>Repeated</source>
      <translation>Yinelenen</translation>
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
      <source>Report on epoch {number}</source>
      <translation>{number}. periyodun raporu</translation>
    </message>
    <message>
      <source>Report on the plan</source>
      <translation>Plan raporu</translation>
    </message>
    <message>
      <source>Report: {title}</source>
      <translation>Rapor: {title}</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Yeniden örnekleme</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Düzeltme</translation>
    </message>
    <message>
      <source>Residual without the surface</source>
      <translation>Yüzeysiz düzeltme</translation>
    </message>
    <message>
      <source>Residual: {page} mm on the map is {true:g} mm</source>
      <translation>Düzeltme: haritada {page} mm, gerçekte {true:g} mm</translation>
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
      <source>Residuals of the baselines, adjusted − observed</source>
      <translation>Bazların düzeltmeleri, dengeli − ölçülen</translation>
    </message>
    <message>
      <source>Residuals of the control, adjusted − given</source>
      <translation>Dayanak noktalarının düzeltmeleri, dengeli − verilen</translation>
    </message>
    <message>
      <source>Residuals, adjusted − observed</source>
      <translation>Düzeltmeler, dengeli − ölçülen</translation>
    </message>
    <message>
      <source>Residuals, target − transformed source</source>
      <translation>Düzeltmeler, hedef − dönüştürülmüş başlangıç</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Sonuç</translation>
    </message>
    <message>
      <source>Retired</source>
      <translation>İptal edildi</translation>
    </message>
    <message>
      <source>Rigid (shift and rotation)</source>
      <translation>Rijit (öteleme ve dönüklük)</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rol</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>Dönüklük</translation>
    </message>
    <message>
      <source>Rotation about {axis} (″)</source>
      <translation>{axis} çevresinde dönüklük (″)</translation>
    </message>
    <message>
      <source>Rotation of each axis</source>
      <translation>Eksenlerin dönüklükleri</translation>
    </message>
    <message>
      <source>Rotations</source>
      <translation>Dönüklükler</translation>
    </message>
    <message>
      <source>Rows of a full covariance matrix</source>
      <translation>Dolu kovaryans matrisinin satır sayısı</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Çizgi</translation>
    </message>
    <message>
      <source>SOLUTION/ESTIMATE lacks station coordinates. {ids}</source>
      <translation>SOLUTION/ESTIMATE bloğunda nokta koordinatları eksik. {ids}</translation>
    </message>
    <message>
      <source>SPACING is in metres, and for this area must be from {least:.3g} to {most:.0f}, but is {spacing:g}. Leave it empty to have it chosen.</source>
      <translation>SPACING metre cinsindendir ve bu alan için {least:.3g} ile {most:.0f} arasında olmalıdır, ama {spacing:g} verilmiş. Kendiliğinden seçilmesi için boş bırakın.</translation>
    </message>
    <message>
      <source>Scale (ppm)</source>
      <translation>Ölçek (ppm)</translation>
    </message>
    <message>
      <source>Scale along {axis} (ppm)</source>
      <translation>{axis} boyunca ölçek (ppm)</translation>
    </message>
    <message>
      <source>Scale arrow</source>
      <translation>Ölçek oku</translation>
    </message>
    <message>
      <source>Scale bar</source>
      <translation>Çizgisel ölçek</translation>
    </message>
    <message>
      <source>Scale that the datum took up (ppm)</source>
      <translation>Datumun giderdiği ölçek (ppm)</translation>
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
      <source>Scatter of a coordinate, s₀ (m)</source>
      <translation>Bir koordinatın karesel ortalama hatası, s₀ (m)</translation>
    </message>
    <message>
      <source>Search for stable points</source>
      <translation>Durağan noktaların aranması</translation>
    </message>
    <message>
      <source>Seasonal terms</source>
      <translation>Mevsimsel terimler</translation>
    </message>
    <message>
      <source>Seasonal terms were fitted as asked, but under {years:g} years a series is too short to tell them well from a velocity: {ids}. Both are uncertain.</source>
      <translation>Mevsimsel terimler istendiği gibi kestirildi, ama {years:g} yıldan kısa bir seride hızdan iyi ayırt edilemezler: {ids}. İkisi de belirsizdir.</translation>
    </message>
    <message>
      <source>Seasons and noise</source>
      <translation>Mevsimsel salınım ve gürültü</translation>
    </message>
    <message>
      <source>Seasons and steps are taken out, spikes are set aside, and the precision comes from each series' own noise. A second test says whether a point is speeding up. Velocities are in metres per year. For a few campaigns, use 'Estimate velocities'.</source>
      <translation>Mevsimsel salınımlar ve sıçramalar çıkarılır, aykırı değerler ayıklanır ve duyarlık her serinin kendi gürültüsünden bulunur. İkinci bir test, noktanın hızlanıp hızlanmadığını söyler. Hızlar yılda metre cinsindendir. Birkaç kampanya için 'Hızları kestir' aracını kullanın.</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Büyük yarı eksen</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Küçük yarı eksen</translation>
    </message>
    <message>
      <source>Separators, decimal commas, the code page, titles and the usual headers in five languages are recognised, and ids stay as they are spelled. The log says what was taken from where, and a warning says what had to be guessed. Lengths are metres unless a header says otherwise, as in 'sx (mm)'.</source>
      <translation>Ayırıcılar, ondalık virgül, kod sayfası, başlık satırları ve beş dildeki yaygın sütun adları tanınır; nokta adları yazıldığı gibi kalır. Günlük neyin nereden alındığını, bir uyarı da neyin tahmin edilmek zorunda kalındığını söyler. Başlıkta 'sx (mm)' gibi başka bir birim yoksa uzunluklar metredir.</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Seriler</translation>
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
      <source>Set of directions</source>
      <translation>Doğrultu dizisi</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ayarlar</translation>
    </message>
    <message>
      <source>Settlement from a digital level's files (simulated)</source>
      <translation>Sayısal nivo dosyalarından oturma (simülasyon)</translation>
    </message>
    <message>
      <source>Setups</source>
      <translation>Kurulumlar</translation>
    </message>
    <message>
      <source>Seven parameters</source>
      <translation>Yedi parametre (3B)</translation>
    </message>
    <message>
      <source>Share below which a weight is dropped</source>
      <translation>Ağırlığın çıkarılacağı oran sınırı</translation>
    </message>
    <message>
      <source>Shift and a turn about the vertical</source>
      <translation>Öteleme ve düşey eksen çevresinde dönüklük</translation>
    </message>
    <message>
      <source>Shift of heights at the centroid (m)</source>
      <translation>Ağırlık merkezinde yükseklik ötelemesi (m)</translation>
    </message>
    <message>
      <source>Shift, a turn about the vertical and a horizontal scale</source>
      <translation>Öteleme, düşey eksen çevresinde dönüklük ve yatay ölçek</translation>
    </message>
    <message>
      <source>Shift, {axis} (m)</source>
      <translation>Öteleme, {axis} (m)</translation>
    </message>
    <message>
      <source>Shows where the ground is stretched or squeezed, from the displacements of a deformation analysis.</source>
      <translation>Bir deformasyon analizinin yer değiştirmelerinden, zeminin nerede gerildiğini ya da sıkıştığını gösterir.</translation>
    </message>
    <message>
      <source>Sightings within this time of a cycle's first belong to it, such as 0.02 for half an hour. With 0, a cycle is the rows of one time.</source>
      <translation>Turun ilk gözleminden sonra bu süre içinde yapılan gözlemler o tura aittir; örneğin yarım saat için 0.02. 0 verilirse bir tur, aynı zamanı taşıyan satırlardır.</translation>
    </message>
    <message>
      <source>Sights from or to {ids} have no instrument or target height, which is taken as 0. Fill in hi and ht on each zenith angle and slope distance, with 0 where that is meant.</source>
      <translation>{ids} noktalarından ya da bu noktalara yapılan gözlemlerde alet ya da hedef yüksekliği yok; 0 alındı. Her başucu açısı ve eğik uzunluk için hi ve ht değerlerini girin; sıfırsa 0 yazın.</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>İmza</translation>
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
      <source>Since</source>
      <translation>Başlangıç</translation>
    </message>
    <message>
      <source>Since last measured:</source>
      <translation>Son ölçümden beri:</translation>
    </message>
    <message>
      <source>Site calibration (similarity and inclined plane)</source>
      <translation>Saha kalibrasyonu (benzerlik ve eğik düzlem)</translation>
    </message>
    <message>
      <source>Site folder</source>
      <translation>Saha klasörü</translation>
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
      <source>Slope along {axis} (ppm)</source>
      <translation>{axis} boyunca eğim (ppm)</translation>
    </message>
    <message>
      <source>Slope distances</source>
      <translation>Eğik uzunluklar</translation>
    </message>
    <message>
      <source>Small-angle</source>
      <translation>Küçük açı</translation>
    </message>
    <message>
      <source>Smallest angle</source>
      <translation>En küçük açı</translation>
    </message>
    <message>
      <source>Smallest detectable error</source>
      <translation>Belirlenebilir en küçük hata</translation>
    </message>
    <message>
      <source>Smallest detectable movement</source>
      <translation>Belirlenebilir en küçük hareket</translation>
    </message>
    <message>
      <source>Smallest movement to detect (m)</source>
      <translation>Belirlenecek en küçük hareket (m)</translation>
    </message>
    <message>
      <source>Smallest strain</source>
      <translation>En küçük gerinim</translation>
    </message>
    <message>
      <source>So all displacements count from {date}. Set ZERO to that date to accept this.</source>
      <translation>Bu yüzden bütün yer değiştirmeler {date} tarihinden başlar. Bunu kabul ediyorsanız ZERO için bu tarihi verin.</translation>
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
      <source>Source's error</source>
      <translation>Başlangıç sistemindeki hata</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>3B (uzay)</translation>
    </message>
    <message>
      <source>Spacing of the nodes (m)</source>
      <translation>Düğüm aralığı (m)</translation>
    </message>
    <message>
      <source>Spatial network adjustment</source>
      <translation>3B ağ dengelemesi</translation>
    </message>
    <message>
      <source>Speed at the last epoch</source>
      <translation>Son epoktaki hız</translation>
    </message>
    <message>
      <source>Speeding up</source>
      <translation>Hızlanıyor</translation>
    </message>
    <message>
      <source>Speeding up in the latest {days:g} days: {ids}.</source>
      <translation>Son {days:g} günde hızlananlar: {ids}.</translation>
    </message>
    <message>
      <source>Speeding up: {ids}</source>
      <translation>Hızlananlar: {ids}</translation>
    </message>
    <message>
      <source>Speeding up: {ids}. Measure more often.</source>
      <translation>Hızlanan noktalar: {ids}. Daha sık ölçün.</translation>
    </message>
    <message>
      <source>Spike</source>
      <translation>Aykırı değer</translation>
    </message>
    <message>
      <source>Spikes</source>
      <translation>Aykırı değerler</translation>
    </message>
    <message>
      <source>Splits a baseline plan into as few observing sessions as it can find.</source>
      <translation>Bir baz planını bulabildiği en az sayıda gözlem oturumuna böler.</translation>
    </message>
    <message>
      <source>Spread</source>
      <translation>Saçılım</translation>
    </message>
    <message>
      <source>Spread of one pointing</source>
      <translation>Bir okumanın saçılımı</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Durağan</translation>
    </message>
    <message>
      <source>Stable points</source>
      <translation>Durağan nokta</translation>
    </message>
    <message>
      <source>Stable reference point</source>
      <translation>Durağan referans noktası</translation>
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
      <source>Standard deviation of a height (m)</source>
      <translation>Bir yüksekliğin standart sapması (m)</translation>
    </message>
    <message>
      <source>Standard deviations in the free datum. a, b and c are the semi-axes of the error ellipsoid.</source>
      <translation>Serbest datumda standart sapmalar. a, b ve c hata elipsoidinin yarı eksenleridir.</translation>
    </message>
    <message>
      <source>Start here: whole jobs</source>
      <translation>Buradan başlayın: baştan sona işler</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Ölçüm durumu</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Ağ noktası</translation>
    </message>
    <message>
      <source>Station files are read as geocentric coordinates. Give a geocentric CRS, or none.</source>
      <translation>İstasyon dosyaları yer merkezli koordinat olarak okunur. Yer merkezli bir koordinat sistemi verin ya da koordinat sistemi vermeyin.</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Ağ noktaları</translation>
    </message>
    <message>
      <source>Stations fixed in height only</source>
      <translation>Yalnız yükseklikte sabit noktalar</translation>
    </message>
    <message>
      <source>Stations fixed in x and y only</source>
      <translation>Yalnız yatay konumu sabit noktalar</translation>
    </message>
    <message>
      <source>Stations need three coordinates, or two and a CRS.</source>
      <translation>Ağ noktaları için üç koordinat ya da iki koordinat ve bir koordinat sistemi gerekir.</translation>
    </message>
    <message>
      <source>Stations that the files mark as fixed</source>
      <translation>Dosyalarda sabit olarak işaretli noktalar</translation>
    </message>
    <message>
      <source>Stations with a precision then give only approximations and the datum, as in a free network.</source>
      <translation>Bu durumda duyarlığı olan noktalar, serbest ağda olduğu gibi yalnız yaklaşık değerleri ve datumu verir.</translation>
    </message>
    <message>
      <source>Stations with several solutions are named with their point code and solution: {ids}.</source>
      <translation>Birden çok çözümü olan noktalar, nokta kodu ve çözüm numarasıyla adlandırıldı: {ids}.</translation>
    </message>
    <message>
      <source>Stations with velocities</source>
      <translation>Hızı bilinen noktalar</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Durum</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Adım</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Sıçramalar</translation>
    </message>
    <message>
      <source>Steps of the optimisation</source>
      <translation>Optimizasyon adımları</translation>
    </message>
    <message>
      <source>Steps were found at {ids}. They are no part of the velocities.</source>
      <translation>Sıçrama bulunan noktalar: {ids}. Sıçramalar hızlara katılmaz.</translation>
    </message>
    <message>
      <source>Steps: {steps}</source>
      <translation>Sıçramalar: {steps}</translation>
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
      <translation>Gerinim için yatay yer değiştirmeler gerekir. Deformasyonu 2B ya da 3B analiz edin.</translation>
    </message>
    <message>
      <source>Such as 2023-01-16. By default the first campaign.</source>
      <translation>2023-01-16 gibi. Varsayılan ilk kampanyadır.</translation>
    </message>
    <message>
      <source>Such as EPSG:4978 for WGS 84 geocentric.</source>
      <translation>Örneğin yer merkezli WGS 84 için EPSG:4978.</translation>
    </message>
    <message>
      <source>Surely moved</source>
      <translation>Kesin hareketli</translation>
    </message>
    <message>
      <source>Survey dates</source>
      <translation>Ölçme tarihleri</translation>
    </message>
    <message>
      <source>TLS</source>
      <translation>TEKK</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Hedef koordinat sistemi</translation>
    </message>
    <message>
      <source>Target height</source>
      <translation>Hedef yüksekliği</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Hedef sistem noktaları</translation>
    </message>
    <message>
      <source>Target's error</source>
      <translation>Hedef sistemdeki hata</translation>
    </message>
    <message>
      <source>Tells before anyone goes out how precise the points will be, and how small a movement or a blunder will be found.</source>
      <translation>Araziye çıkmadan önce noktaların ne kadar duyarlı olacağını ve ne kadar küçük bir hareketin ya da kaba hatanın bulunacağını söyler.</translation>
    </message>
    <message>
      <source>Test of the scale</source>
      <translation>Ölçek testi</translation>
    </message>
    <message>
      <source>Test value</source>
      <translation>Test değeri</translation>
    </message>
    <message>
      <source>Test value of steadiness</source>
      <translation>Düzgünlük test değeri</translation>
    </message>
    <message>
      <source>Test value of the scale against 1</source>
      <translation>Ölçeğin 1'den farkının test değeri</translation>
    </message>
    <message>
      <source>That holds only on paper: no receiver is so precise in one observation.</source>
      <translation>Bu yalnız kâğıt üzerinde geçerlidir: hiçbir alıcı tek ölçüde bu kadar duyarlı değildir.</translation>
    </message>
    <message>
      <source>The CRS of the coordinates, where the layer has none or they come from fields.</source>
      <translation>Katmanın koordinat sistemi yoksa ya da koordinatlar alanlardan geliyorsa koordinatların koordinat sistemi.</translation>
    </message>
    <message>
      <source>The CRS of the coordinates. Geocentric ones are recognised without it.</source>
      <translation>Koordinatların koordinat sistemi. Yer merkezli koordinatlar bu olmadan da tanınır.</translation>
    </message>
    <message>
      <source>The CRS of the result. By default the transformation file's; published parameters give geocentric coordinates.</source>
      <translation>Sonucun koordinat sistemi. Varsayılan, dönüşüm dosyasındakidir; yayımlanmış parametreler yer merkezli koordinat verir.</translation>
    </message>
    <message>
      <source>The Earth is taken as flat, as in GNU Gama.</source>
      <translation>Yeryüzü, GNU Gama'da olduğu gibi düzlem sayıldı.</translation>
    </message>
    <message>
      <source>The GSI word '{word}' cannot be read. Correct it.</source>
      <translation>'{word}' GSI sözcüğü okunamıyor. Düzeltin.</translation>
    </message>
    <message>
      <source>The JSON file from 'Estimate transformation'.</source>
      <translation>'Dönüşümü kestir' aracının JSON dosyası.</translation>
    </message>
    <message>
      <source>The RMS of unit weight is missing or 0, so the matrix has no scale.</source>
      <translation>Birim ağırlıklı ölçünün karesel ortalama hatası (RMS) eksik ya da 0 olduğundan matrisin ölçeği belli değil.</translation>
    </message>
    <message>
      <source>The XML is damaged or cut short.</source>
      <translation>XML bozuk ya da yarım kalmış.</translation>
    </message>
    <message>
      <source>The adjusted coordinates or their covariance are missing or damaged. Adjust again.</source>
      <translation>Dengelenmiş koordinatlar ya da kovaryansları eksik veya bozuk. Yeniden dengeleyin.</translation>
    </message>
    <message>
      <source>The adjusted stations and their covariance are given in it.</source>
      <translation>Dengelenmiş noktalar ve kovaryansları bu sistemde verilir.</translation>
    </message>
    <message>
      <source>The adjusted stations of an earlier survey. They are the approximations, and never control, so that a free network comes out in the same coordinates.</source>
      <translation>Önceki bir ölçmenin dengelenmiş noktaları. Serbest ağ aynı koordinatlarda çıksın diye yaklaşık değer olarak kullanılırlar; hiçbir zaman dayanak olmazlar.</translation>
    </message>
    <message>
      <source>The adjustment</source>
      <translation>Dengeleme</translation>
    </message>
    <message>
      <source>The adjustment does not settle, which means a gross blunder, such as a wrong point name, face or unit. These observations fit worst: {ids}. Correct them, or name them in EXCLUDE.</source>
      <translation>Dengeleme yakınsamıyor; yanlış bir nokta adı, dürbün durumu ya da birim gibi büyük bir kaba hata var. En kötü uyan ölçüler: {ids}. Bunları düzeltin ya da EXCLUDE listesine yazın.</translation>
    </message>
    <message>
      <source>The adjustments have only {dof:g} degrees of freedom, too few to overrule their stated precision. Their variance factor of {factor:.2g} was raised to {least:.2g}.</source>
      <translation>Dengelemelerin serbestlik derecesi yalnız {dof:g}; bu, verilen duyarlığı geçersiz kılmaya yetmez. {factor:.2g} olan varyans faktörü {least:.2g} değerine yükseltildi.</translation>
    </message>
    <message>
      <source>The angle has 60 or more minutes or seconds. For decimal degrees, the unit is deg.</source>
      <translation>Açının dakikası ya da saniyesi 60 ya da daha büyük. Ondalık derecenin birimi deg'dir.</translation>
    </message>
    <message>
      <source>The angle is more than a full circle. Check its unit: a circle has 400 gon or 360 deg.</source>
      <translation>Açı tam daireden büyük. Birimini denetleyin: tam daire 400 gon ya da 360 deg eder.</translation>
    </message>
    <message>
      <source>The angles are marked {stated}, but fit only as {meant}. Correct the unit.</source>
      <translation>Açıların birimi {stated} olarak verilmiş, ancak açılar yalnız {meant} alınırsa uyuşuyor. Birimi düzeltin.</translation>
    </message>
    <message>
      <source>The angles are read as decimal numbers, but all look like degrees, minutes and seconds, as 152.0645 for 152°06′45″. If they are, give them the unit dms.</source>
      <translation>Açılar ondalık sayı olarak okundu, ama tümü derece, dakika ve saniyeye benziyor (152°06′45″ için 152.0645 gibi). Öyleyse birim olarak dms verin.</translation>
    </message>
    <message>
      <source>The angles have no unit, and do not show it. Write it after the field's name: '{field} (gon)', '{field} (deg)' for decimal degrees, or '{field} (dms)' for DDD.MMSS.</source>
      <translation>Açıların birimi yazılmamış ve değerlerden anlaşılmıyor. Birimi alan adının ardına yazın: '{field} (gon)', ondalık derece için '{field} (deg)' ya da derece.dakikasaniye için '{field} (dms)'.</translation>
    </message>
    <message>
      <source>The angles in the rows {rows} are more than a full circle, which is taken off. Check their unit: a circle has 400 gon or 360 deg.</source>
      <translation>{rows} satırlarındaki açılar tam daireden büyük; tam daire çıkarıldı. Birimlerini denetleyin: bir daire 400 gon ya da 360 deg eder.</translation>
    </message>
    <message>
      <source>The approximate coordinates of the stations are taken from the lines.</source>
      <translation>Noktaların yaklaşık koordinatları çizgilerden alındı.</translation>
    </message>
    <message>
      <source>The azimuth is the horizontal direction, clockwise from north.</source>
      <translation>Açıklık, kuzeyden saat yönünde ölçülen yatay doğrultudur.</translation>
    </message>
    <message>
      <source>The backsights {ids} have no sight and no coordinates in the file, and are not used.</source>
      <translation>{ids} geri bakış noktalarının dosyada ölçüsü de koordinatı da yok; kullanılmadılar.</translation>
    </message>
    <message>
      <source>The baseline {ends} needs a positive standard deviation or weight. Correct it.</source>
      <translation>{ends} bazı için pozitif bir standart sapma ya da ağırlık gerekir. Düzeltin.</translation>
    </message>
    <message>
      <source>The baselines at {id} in session {session} share an error of about {size:.0f} mm, of which {up} mm is in height. Check the antenna height and the centring of that set-up.</source>
      <translation>{session} oturumunda {id} noktasına bağlı bazlarda yaklaşık {size:.0f} mm ortak hata var; bunun {up} mm kadarı yükseklikte. O kurulumun anten yüksekliğini ve merkezlendirmesini denetleyin.</translation>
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
      <source>The black line is the latest campaign.</source>
      <translation>Siyah çizgi son kampanyadır.</translation>
    </message>
    <message>
      <source>The campaign of {date} has too few stable reference points in common with the others to fix its datum. If a campaign lasts several days, set WINDOW. Otherwise add reference points, choose a simpler datum, or leave the campaign out.</source>
      <translation>{date} kampanyasının diğerleriyle ortak durağan referans noktaları, datumunu belirlemeye yetmiyor. Bir kampanya birkaç gün sürüyorsa WINDOW değerini verin. Değilse referans noktası ekleyin, daha basit bir datum seçin ya da kampanyayı çıkarın.</translation>
    </message>
    <message>
      <source>The campaign {name} is left out. {cause}</source>
      <translation>{name} kampanyası kullanılmadı. {cause}</translation>
    </message>
    <message>
      <source>The campaigns so far are too rough, or too close in time, for the velocity limit at {ids}: a point could be well over it and not show it. Measure more precisely, or raise the limit.</source>
      <translation>Şimdiye kadarki kampanyalar şu noktaların hız sınırı için fazla kaba ya da zamanca çok yakın: {ids}. Bir nokta sınırı çok aşsa bile bu görülmeyebilir. Daha duyarlı ölçün ya da sınırı yükseltin.</translation>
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
      <source>The change of datum that is fitted through the reference points and taken out. 'Automatic' takes the simplest one that the data allow.</source>
      <translation>Referans noktalarından kestirilip giderilen datum değişimi. 'Otomatik', verilerin izin verdiği en basit olanı alır.</translation>
    </message>
    <message>
      <source>The change of datum that is fitted through the stable points and taken out. Movement of that kind cannot be seen. 'Automatic' takes the simplest one that the data allow. Choose 'Nothing' only where all surveys rest on the same fixed control.</source>
      <translation>Durağan noktalar üzerinden kestirilip giderilen datum değişimi. Bu türden bir hareket görülemez. 'Otomatik', verilerin izin verdiği en yalın olanı alır. 'Hiçbir şey' seçeneğini yalnızca bütün ölçüler aynı sabit dayanak noktalarına dayanıyorsa kullanın.</translation>
    </message>
    <message>
      <source>The chosen operation cannot convert these points: {pipeline}. Install its grid, or choose another under Project Properties, Transformations.</source>
      <translation>Seçilen işlem bu noktaları çeviremiyor: {pipeline}. İşlemin gridini kurun ya da Proje Özellikleri, Dönüşümler altında başka bir işlem seçin.</translation>
    </message>
    <message>
      <source>The classical tests in this report were made with these choices. To repeat them, run the analysis with: {parameters}</source>
      <translation>Bu rapordaki klasik testler bu seçimlerle yapıldı. Yinelemek için analizi şunlarla çalıştırın: {parameters}</translation>
    </message>
    <message>
      <source>The codes of the warnings, with commas</source>
      <translation>Uyarıların virgülle ayrılmış kodları</translation>
    </message>
    <message>
      <source>The common points in the system to transform to, matched by id.</source>
      <translation>Dönüşümün hedef sistemindeki, adlarıyla eşleştirilen ortak noktalar.</translation>
    </message>
    <message>
      <source>The common points leave no redundancy: nothing is tested, and a wrong point would go unnoticed.</source>
      <translation>Ortak noktalar fazla ölçü bırakmıyor: hiçbir şey test edilmez ve yanlış bir nokta fark edilmez.</translation>
    </message>
    <message>
      <source>The common points reach a pole or round the globe, which no grid can cover.</source>
      <translation>Ortak noktalar bir kutba ulaşıyor ya da dünyayı çevreliyor; bunu hiçbir grid kapsayamaz.</translation>
    </message>
    <message>
      <source>The control defines the datum, so the datum stations are not used.</source>
      <translation>Datumu dayanak noktaları belirlediğinden seçilen datum noktaları kullanılmadı.</translation>
    </message>
    <message>
      <source>The control does not define the network's {open}. That is taken from the other given coordinates, or is arbitrary without them. Fix another station, or name datum stations.</source>
      <translation>Dayanak noktaları ağın şu datum öğelerini belirlemiyor: {open}. Bunlar verilen diğer koordinatlardan alınır; başka koordinat yoksa keyfidir. Bir noktayı daha sabit alın ya da datum noktalarını belirtin.</translation>
    </message>
    <message>
      <source>The control points are in different reference frames or epochs ({frames}), and are used as they are. Frames can lie metres apart: transform the points into one, or mark the others as ignored.</source>
      <translation>Dayanak noktaları farklı referans çerçevelerinde ya da epoklarda ({frames}) ve oldukları gibi kullanıldı. Çerçeveler arasında metrelerce fark olabilir: noktaları tek bir çerçeveye dönüştürün ya da diğerlerini yok sayılacak olarak işaretleyin.</translation>
    </message>
    <message>
      <source>The control points {ids} are measured more than once. Mark all but one as ignored.</source>
      <translation>{ids} dayanak noktaları birden çok kez ölçülmüş. Biri dışındakileri yok sayılacak olarak işaretleyin.</translation>
    </message>
    <message>
      <source>The control {ids} has velocities, but the survey has no date, so its coordinates are used as they stand. Give EPOCH to bring them to the survey's date.</source>
      <translation>{ids} dayanak noktalarının hızları var, ancak ölçünün tarihi verilmediğinden koordinatları oldukları gibi kullanıldı. Bunları ölçü tarihine ötelemek için EPOCH verin.</translation>
    </message>
    <message>
      <source>The control {ids} holds at another epoch than the survey, and has no velocities. It may have moved by centimetres a year. Add its velocities.</source>
      <translation>{ids} dayanak noktalarının koordinatları ölçününkinden başka bir epoğa ait ve hızları yok. Yılda santimetrelerce yer değiştirmiş olabilirler. Hızlarını ekleyin.</translation>
    </message>
    <message>
      <source>The control's heights fit as heights above sea level, and are taken as such.</source>
      <translation>Dayanak noktalarının yükseklikleri ölçülere ortometrik yükseklik olarak uyuyor ve öyle kabul edildi.</translation>
    </message>
    <message>
      <source>The coordinates are in {crs}.</source>
      <translation>Koordinatlar {crs} sistemindedir.</translation>
    </message>
    <message>
      <source>The coordinates are not degrees, so the layer's CRS is ignored.</source>
      <translation>Koordinatlar derece olmadığından katmanın koordinat sistemi yok sayıldı.</translation>
    </message>
    <message>
      <source>The coordinates are not longitude and latitude in degrees, as {crs} needs. Check the CRS.</source>
      <translation>Koordinatlar, {crs} için gerektiği gibi derece biriminde boylam ve enlem değil. Koordinat sistemini denetleyin.</translation>
    </message>
    <message>
      <source>The coordinates are read with east first, but some programs write north first, and no direction shows which. Check a known point, and give your own list of stations if they are exchanged.</source>
      <translation>Koordinatlar önce Sağa (Y) gelecek biçimde okundu; ancak bazı programlar önce Yukarı (X) yazar ve hiçbir doğrultu hangisi olduğunu göstermiyor. Bilinen bir noktayı denetleyin; yer değiştirmişlerse kendi istasyon listenizi verin.</translation>
    </message>
    <message>
      <source>The coordinates cannot decide which points moved. Taken as stable: {chosen}. But it may be {rival} that are at rest, and then all results change. Name the points on firm ground in REFERENCE, or add such points.</source>
      <translation>Hangi noktaların hareket ettiği koordinatlardan anlaşılamıyor. Durağan sayılan: {chosen}. Ancak yerinde duranlar şunlar da olabilir: {rival}; o durumda bütün sonuçlar değişir. Sağlam zemindeki noktaları REFERENCE ile belirtin ya da böyle noktalar ekleyin.</translation>
    </message>
    <message>
      <source>The coordinates hardly scatter, and are taken as metres. If they are longitude and latitude, set their CRS.</source>
      <translation>Koordinatlar neredeyse hiç saçılmıyor ve metre kabul edildi. Boylam ve enlem iseler koordinat sistemlerini belirtin.</translation>
    </message>
    <message>
      <source>The coordinates of {ids} repeat the earlier ones to the last digit, so their limit watches nothing. Measure them again or, if they are control that was held, name them in REFERENCE.</source>
      <translation>{ids} noktalarının koordinatları öncekilerle son basamağa kadar aynı; bu yüzden sınırları hiçbir şeyi izlemiyor. Bunları yeniden ölçün; sabit alınmış dayanak noktalarıysa REFERENCE içinde belirtin.</translation>
    </message>
    <message>
      <source>The coordinates that the file has, if any.</source>
      <translation>Varsa dosyadaki koordinatlar.</translation>
    </message>
    <message>
      <source>The coordinates were compared as they are, with no datum fitted.</source>
      <translation>Koordinatlar datum kestirilmeden, olduğu gibi karşılaştırıldı.</translation>
    </message>
    <message>
      <source>The coordinates were taken as they are, with no change of datum.</source>
      <translation>Koordinatlar datum değişikliği yapılmadan, olduğu gibi alındı.</translation>
    </message>
    <message>
      <source>The correlations between baselines, from 'Import baselines'.</source>
      <translation>'Bazları içe aktar' aracından gelen, bazlar arasındaki korelasyonlar.</translation>
    </message>
    <message>
      <source>The correlations between points with different coordinates are not used.</source>
      <translation>Farklı koordinatları olan noktalar arasındaki korelasyonlar kullanılmadı.</translation>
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
      <source>The covariance file {file} is used, but it disagrees with the precision in the fields. It may be along other axes, as after a conversion, or of another survey. Use it with the points that it was written with.</source>
      <translation>{file} kovaryans dosyası kullanıldı, ancak alanlardaki duyarlıkla uyuşmuyor. Bir çevirmeden sonra olduğu gibi başka eksenlerde ya da başka bir ölçmeye ait olabilir. Dosyayı birlikte yazıldığı noktalarla kullanın.</translation>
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
      <source>The data cannot say whether {ids} moved too. They were taken as stable, but seem to follow their moving neighbours, and then all movements are too small. Name only the points on firm ground as REFERENCE.</source>
      <translation>Veriler {ids} noktalarının da hareket edip etmediğini söyleyemiyor. Durağan sayıldılar, ama hareket eden komşularını izliyor gibiler; öyleyse tüm hareketler olduğundan küçük çıkmıştır. REFERENCE olarak yalnız sağlam zemindeki noktaları verin.</translation>
    </message>
    <message>
      <source>The data cannot say which reference point moved: another set of stable points fits as well. Left out of the datum: {cleared}. But it may be {suspects} that moved, and then the other results change too.</source>
      <translation>Hangi referans noktasının hareket ettiği veriden anlaşılamıyor: başka bir durağan nokta kümesi de aynı ölçüde uyuyor. Datumun dışında bırakılan: {cleared}. Ancak hareket eden {suspects} de olabilir; o zaman diğer sonuçlar da değişir.</translation>
    </message>
    <message>
      <source>The date '{text}' can be read day first or month first. Write it as year-month-day.</source>
      <translation>'{text}' tarihi hem önce gün hem de önce ay olarak okunabilir. Yıl-ay-gün biçiminde yazın.</translation>
    </message>
    <message>
      <source>The date of {name} is in the future, so it counts as the latest campaign. Correct its name.</source>
      <translation>{name} ileri bir tarih taşıyor, bu yüzden son kampanya sayılıyor. Adını düzeltin.</translation>
    </message>
    <message>
      <source>The dates of earthquakes and changes of equipment, separated by commas: 2019-07-06 for all points, or P570@2019-07-06 for one.</source>
      <translation>Deprem ve donanım değişikliği tarihleri, virgülle ayrılmış olarak: tüm noktalar için 2019-07-06, tek nokta için P570@2019-07-06.</translation>
    </message>
    <message>
      <source>The dates span a 90 % interval. None is given where that is too wide to mean something.</source>
      <translation>Tarihler %90 güven aralığını kapsar. Aralık anlam taşımayacak kadar genişse tarih verilmez.</translation>
    </message>
    <message>
      <source>The datum '{datum}' was taken, as the only one that these surveys allow.</source>
      <translation>Bu ölçmelerin elverdiği tek datum olduğu için '{datum}' alındı.</translation>
    </message>
    <message>
      <source>The datum '{datum}' was taken, as the simplest one in which these points hold still: {ids}.</source>
      <translation>Şu noktaların yerinde durduğu en basit datum olduğu için '{datum}' alındı: {ids}.</translation>
    </message>
    <message>
      <source>The datum '{datum}' was taken, as the simplest one that fits the points at rest. Its probability is {chance:.0f} %.</source>
      <translation>Duran noktalara uyan en basit datum olduğu için '{datum}' alındı. Olasılığı: %{chance:.0f}.</translation>
    </message>
    <message>
      <source>The datum '{model}' needs at least two reference points that are not one above the other, and has {ids}. Add points, or choose a simpler datum.</source>
      <translation>'{model}' datumu için üst üste olmayan en az iki referans noktası gerekir; var olanlar: {ids}. Nokta ekleyin ya da daha basit bir datum seçin.</translation>
    </message>
    <message>
      <source>The datum points agree to the last digit, as points held fixed do. Their test says nothing.</source>
      <translation>Datum noktaları, sabit alınmış noktalar gibi son basamağa kadar aynı. Testleri bir şey göstermez.</translation>
    </message>
    <message>
      <source>The datum points have a standard deviation of 0, so their own stability cannot be tested.</source>
      <translation>Datum noktalarının standart sapması 0 olduğundan kendi durağanlıkları test edilemez.</translation>
    </message>
    <message>
      <source>The datum points lie nearly on a line, so the datum can roll about it. At {id}, that makes the result {times:.0f} times less precise than the surveys.</source>
      <translation>Datum noktaları hemen hemen bir doğru üzerinde olduğundan datum bu doğru çevresinde dönebilir. Bu yüzden {id} noktasında sonucun standart sapması ölçmelerinkinin {times:.0f} katı.</translation>
    </message>
    <message>
      <source>The datum rests on {count} points: {ids}.</source>
      <translation>Datum {count} noktaya dayanıyor: {ids}.</translation>
    </message>
    <message>
      <source>The datum rests on {id} alone, which cannot be tested. If it has moved, firm points seem to move, and those that move with it seem firm. Add reference points.</source>
      <translation>Datum yalnızca {id} noktasına dayanıyor ve bu nokta test edilemiyor. Hareket etmişse durağan noktalar hareketli, onunla birlikte hareket edenler durağan görünür. Referans noktası ekleyin.</translation>
    </message>
    <message>
      <source>The datum stations {ids} are not in the earlier epoch, and are not used.</source>
      <translation>{ids} datum noktaları önceki periyotta olmadığından kullanılmadı.</translation>
    </message>
    <message>
      <source>The datum stations {ids} cannot define the network's {open}. Name more of them.</source>
      <translation>{ids} datum noktaları ağın şu datum öğelerini belirleyemiyor: {open}. Daha çok datum noktası belirtin.</translation>
    </message>
    <message>
      <source>The datum stations {ids} lie up to {length:.1f} m from their given coordinates, and so shift and turn the whole network. Correct them, or name other datum stations.</source>
      <translation>{ids} datum noktaları verilen koordinatlarından {length:.1f} metreye kadar sapıyor ve tüm ağı öteleyip döndürüyor. Bunları düzeltin ya da başka datum noktaları belirtin.</translation>
    </message>
    <message>
      <source>The datum took up a scale of {scale:.1f} ppm, which is {size:.1f} mm across the site. If the surveys are in different datums, that is right, and nothing need be done. If they are in one frame, the scale is movement that is missing from the results: set DATUM to {number} ('{datum}') to see it.</source>
      <translation>Datum {scale:.1f} ppm ölçek farkı giderdi; bu, saha boyunca {size:.1f} mm demektir. Ölçmeler farklı datumlardaysa bu doğrudur ve bir şey yapmak gerekmez. Aynı referans çerçevesindeyseler ölçek farkı, sonuçlarda görünmeyen bir harekettir: görmek için DATUM değerini {number} ('{datum}') yapın.</translation>
    </message>
    <message>
      <source>The datum took up a scale of {scale:.4f}, which no map grid has. The surveys probably have different units, and the results are in those of the first. Set each survey's CRS, or state the unit in its header, as in 'x (ft)'.</source>
      <translation>Datum, hiçbir harita projeksiyonunda görülmeyen bir ölçeği ({scale:.4f}) giderdi. Ölçmelerin birimleri büyük olasılıkla farklı; sonuçlar ilk ölçmenin birimindedir. Her ölçmenin koordinat sistemini belirtin ya da birimi başlığa 'x (ft)' gibi yazın.</translation>
    </message>
    <message>
      <source>The datum took up a tilt of {tilt:.1f} µrad, which is {size:.1f} mm of height across the site. If the surveys are in different datums, that is right, and nothing need be done. If they are in one frame, or were both levelled, the tilt is movement that is missing from the results: set DATUM to 4 ('{datum}') to see it.</source>
      <translation>Datum {tilt:.1f} µrad eğiklik giderdi; bu, saha boyunca {size:.1f} mm yükseklik farkı demektir. Ölçmeler farklı datumlardaysa bu doğrudur ve bir şey yapmak gerekmez. Aynı referans çerçevesindeyseler ya da ikisi de düzeçlenmiş aletle yapıldıysa eğiklik, sonuçlarda görünmeyen bir harekettir: görmek için DATUM değerini 4 ('{datum}') yapın.</translation>
    </message>
    <message>
      <source>The datum took up a tilt or a change of scale that grows to about {size:.0f} mm at the reference points. If that is the ground and not the instrument, it is missing from the velocities: choose the datum with only a shift and a turn about the vertical.</source>
      <translation>Datum, referans noktalarında yaklaşık {size:.0f} mm'ye varan bir eğiklik ya da ölçek değişimi giderdi. Bu aletten değil zeminden geliyorsa hızlarda eksik kalmıştır: yalnız öteleme ve düşey eksen çevresinde dönüklük içeren datumu seçin.</translation>
    </message>
    <message>
      <source>The datum's scale also stretched the heights, by up to {size:.1f} mm. The scale of a map grid does not apply to heights, so with grid coordinates that is a false height change. Set DATUM to 5 ('{datum}').</source>
      <translation>Datumun ölçeği yükseklikleri de en çok {size:.1f} mm değiştirdi. Projeksiyon ölçeği yüksekliklere uygulanmadığından, projeksiyon koordinatlarında bu gerçek olmayan bir yükseklik değişimidir. DATUM değerini 5 ('{datum}') yapın.</translation>
    </message>
    <message>
      <source>The datum: each campaign onto the first</source>
      <translation>Datum: her kampanyadan ilkine</translation>
    </message>
    <message>
      <source>The datum: epoch 2 onto epoch 1</source>
      <translation>Datum: 2. periyottan 1. periyoda</translation>
    </message>
    <message>
      <source>The datum: rotations and scale</source>
      <translation>Datum: dönüklükler ve ölçek</translation>
    </message>
    <message>
      <source>The dimension must be 0, 1, 2 or 3.</source>
      <translation>Boyut 0, 1, 2 ya da 3 olmalıdır.</translation>
    </message>
    <message>
      <source>The directions show that the file's coordinates have north first, and they are read so.</source>
      <translation>Doğrultular, dosyadaki koordinatlarda önce Yukarı (X) değerinin geldiğini gösteriyor; öyle okundu.</translation>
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
      <source>The displacements are taken as they are, since no reference points are named.</source>
      <translation>Referans noktası belirtilmediği için yer değiştirmeler olduğu gibi alındı.</translation>
    </message>
    <message>
      <source>The displacements state no unit and are taken as metres, up to {most:g}. If they are millimetres, say so in the header, as in 'dH (mm)'.</source>
      <translation>Yer değiştirmelerin birimi belirtilmemiş; metre olarak alındılar ve en büyüğü {most:g}. Milimetre iseler bunu başlıkta 'dH (mm)' gibi belirtin.</translation>
    </message>
    <message>
      <source>The distances differ in scale from the baselines by {ppm:+.0f} ppm. Check the instrument's atmospheric correction, and that it applied no scale factor.</source>
      <translation>Uzunlukların ölçeği bazlarınkinden {ppm:+.0f} ppm farklı. Aletin atmosferik düzeltmesini ve bir ölçek faktörü uygulamadığını denetleyin.</translation>
    </message>
    <message>
      <source>The distances differ in scale from the stations by {ppm:+.0f} ppm. Check the stations' CRS and REDUCTION, the height of the site (157 ppm for 1,000 m: SITE_HEIGHT), and the instrument's atmospheric correction. Distances that are on the grid already need REDUCTION none.</source>
      <translation>Uzunluklarla noktalar arasında {ppm:+.0f} ppm ölçek farkı var. Noktaların koordinat sistemini, REDUCTION seçimini, sahanın yüksekliğini (1000 m için 157 ppm: SITE_HEIGHT) ve aletin atmosferik düzeltmesini denetleyin. Uzunluklar projeksiyona zaten indirgenmişse REDUCTION için 'Yok: düz yeryüzü' seçin.</translation>
    </message>
    <message>
      <source>The distortions of two points at a distance d have the covariance C (1 + d/L) exp(−d/L).</source>
      <translation>Aralarında d uzaklığı olan iki noktanın distorsiyonlarının kovaryansı C (1 + d/L) exp(−d/L) olur.</translation>
    </message>
    <message>
      <source>The drawing has nothing in its model space that can be read.</source>
      <translation>Çizimin model alanında okunabilen hiçbir şey yok.</translation>
    </message>
    <message>
      <source>The drawing is cut short. Copy or export it again.</source>
      <translation>Çizim yarıda kesilmiş. Yeniden kopyalayın ya da dışa aktarın.</translation>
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
      <source>The epoch must be a decimal year such as 2024.5, or one for each point.</source>
      <translation>Epok, 2024.5 gibi tek bir ondalık yıl ya da her nokta için bir ondalık yıl olmalıdır.</translation>
    </message>
    <message>
      <source>The epoch must be a decimal year such as 2024.5.</source>
      <translation>Epok, 2024.5 gibi ondalık bir yıl olmalıdır.</translation>
    </message>
    <message>
      <source>The epoch of the coordinates is not known. Give EPOCH, or a field 'epoch'.</source>
      <translation>Koordinatların epoğu bilinmiyor. EPOCH değerini ya da 'epok' adlı bir alan verin.</translation>
    </message>
    <message>
      <source>The epochs are too few, or cover too little of the year, for seasonal terms: {ids}. None were fitted, so a season may show as movement.</source>
      <translation>Epoklar mevsimsel terimler için çok az ya da yılın çok küçük bir bölümünü kapsıyor: {ids}. Bu terimler kestirilmedi; mevsim etkisi hareket gibi görünebilir.</translation>
    </message>
    <message>
      <source>The estimate does not converge. Check that the ids pair the right points, and exclude gross errors.</source>
      <translation>Kestirim yakınsamıyor. Nokta adlarının doğru noktaları eşlediğini denetleyin ve kaba hataları dışlayın.</translation>
    </message>
    <message>
      <source>The estimated precision is itself uncertain: in the plane or in height, the stable points give only {dof} degrees of freedom. Only large movements are found. Add reference points, choose a simpler DATUM, or state the precision and set VARIANCE to 0 ('As stated').</source>
      <translation>Kestirilen duyarlığın kendisi de belirsiz: durağan noktalar düzlemde ya da yükseklikte yalnız {dof} serbestlik derecesi sağlıyor. Yalnız büyük hareketler bulunabilir. Referans noktası ekleyin, DATUM için daha basit bir model seçin ya da duyarlığı verip VARIANCE değerini 0 ('Verildiği gibi') yapın.</translation>
    </message>
    <message>
      <source>The event needs the id of its point.</source>
      <translation>Olay için noktanın adı gerekir.</translation>
    </message>
    <message>
      <source>The events need the fields date, id and event, and may have new_id and note.</source>
      <translation>Olaylar için tarih, nokta ve olay alanları gerekir; 'yeni ad' ve açıklama alanları da olabilir.</translation>
    </message>
    <message>
      <source>The faces or rounds of these observations agree badly, so their means may be wrong: {ids}. Look for a bad pointing, and delete it from the file.</source>
      <translation>Şu ölçülerin dürbün durumları ya da silsileleri iyi uyuşmuyor; ortalamaları yanlış olabilir: {ids}. Hatalı okumayı bulup dosyadan silin.</translation>
    </message>
    <message>
      <source>The fastest point is {id}, at {size}.</source>
      <translation>En hızlı nokta {id}; hızı {size}.</translation>
    </message>
    <message>
      <source>The features are not all in one CRS. Set it, or split the layer.</source>
      <translation>Objelerin tümü aynı koordinat sisteminde değil. Koordinat sistemini belirtin ya da katmanı bölün.</translation>
    </message>
    <message>
      <source>The features in the target system.</source>
      <translation>Hedef sistemdeki objeler.</translation>
    </message>
    <message>
      <source>The field '{field}' has a unit in its name, but holds both lengths and angles. Give each row in the unit of its field 'unit'.</source>
      <translation>'{field}' alanının adında birim var, ancak alan hem uzunluk hem açı içeriyor. Her satırı kendi 'unit' alanındaki birimle verin.</translation>
    </message>
    <message>
      <source>The field '{field}' is empty. Fill it in.</source>
      <translation>'{field}' alanı boş. Doldurun.</translation>
    </message>
    <message>
      <source>The field '{field}' is not used.</source>
      <translation>'{field}' alanı kullanılmadı.</translation>
    </message>
    <message>
      <source>The field '{field}' is taken as horizontal distances. For slope ones, call it SD.</source>
      <translation>'{field}' alanı yatay mesafe olarak alındı. Eğik mesafeyse adını SD yapın.</translation>
    </message>
    <message>
      <source>The field '{field}' is taken as slope distances. For horizontal ones, call it HD.</source>
      <translation>'{field}' alanı eğik mesafe olarak alındı. Yatay mesafeyse adını HD yapın.</translation>
    </message>
    <message>
      <source>The field '{field}' must be above 0. Correct it.</source>
      <translation>'{field}' alanı 0'dan büyük olmalıdır. Düzeltin.</translation>
    </message>
    <message>
      <source>The field '{field}' names several campaigns, which are taken as one survey. That hides what moved in between. Give each campaign a file of its own, or filter the layer.</source>
      <translation>'{field}' alanında birden çok kampanya var ve hepsi tek ölçü olarak alındı. Bu, aradaki hareketi gizler. Her kampanyayı ayrı bir dosyaya koyun ya da katmanı süzün.</translation>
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
      <source>The fields {fields} are not those of observations. Name them station, target, Hz, V and SD or HD for a row per sight; station, backsight, target and angle for a traverse; from, to and dh for levelled lines; point, BS and FS for staff readings; or type, from_id, to_id, value and unit. For coordinates, use 'Import points'.</source>
      <translation>{fields} alanları ölçü alanları değil. Her bakış bir satırsa Durulan Nokta, Bakılan Nokta, Yatay Açı, Düşey Açı ve Eğik Mesafe ya da Yatay Mesafe; poligon için Durulan Nokta, Geri Bakış, Bakılan Nokta ve Kırılma Açısı; nivelman hatları için Nereden, Nereye ve Kot Farkı; mira okumaları için Nokta, Geri ve İleri; ya da type, from_id, to_id, value ve unit adlarını verin. Koordinatlar için 'Noktaları içe aktar' kullanın.</translation>
    </message>
    <message>
      <source>The fields {fields} are not used, and the baselines get the receivers' precision. If one is their standard deviation, name it sigma. Otherwise remove them.</source>
      <translation>{fields} alanları kullanılmadı ve bazlara alıcıların duyarlığı verildi. Bu alanlardan biri bazların standart sapmasıysa sigma olarak adlandırın. Değilse alanları silin.</translation>
    </message>
    <message>
      <source>The fields {fields} are not used, so dx, dy and dz are taken as uncorrelated. If they are covariances, name them cxy, cxz, cyz; if correlations, rxy, rxz, ryz. Else remove them.</source>
      <translation>{fields} alanları kullanılmadığından dx, dy ve dz korelasyonsuz sayıldı. Bu alanlar kovaryanssa cxy, cxz, cyz; korelasyonsa rxy, rxz, ryz olarak adlandırın. Değilse silin.</translation>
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
      <source>The fields {fields} do not state their confidence level, and are taken as RMS values. If they are, call them HRMS and VRMS. If they are at 95 %, first divide them by 1.73 and 1.96.</source>
      <translation>{fields} alanlarının güven düzeyi belirtilmemiş; karesel ortalama hata (RMS) sayıldılar. Öyleyse alanları HRMS ve VRMS olarak adlandırın. %95 düzeyindeyseler önce 1,73 ve 1,96 ile bölün.</translation>
    </message>
    <message>
      <source>The fields {fields} have no unit and are taken as metres, which makes a standard deviation of {sigma:.3g} m. If they are millimetres, write (mm) after their names; if metres, write (m).</source>
      <translation>{fields} alanlarının birimi yok ve metre sayıldı; bu, {sigma:.3g} m standart sapma demektir. Değerler milimetreyse adlarının ardına (mm), metreyse (m) yazın.</translation>
    </message>
    <message>
      <source>The fields {fields} hold numbers, but are not used. If one is meant as {names}, give it that name.</source>
      <translation>{fields} alanları sayı içeriyor, ancak kullanılmadı. Biri {names} yerine geçiyorsa ona o adı verin.</translation>
    </message>
    <message>
      <source>The fields {fields} mean the same. Keep one.</source>
      <translation>{fields} alanları aynı anlama geliyor. Birini bırakın.</translation>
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
      <source>The file does not name the station of some setups, which are called {ids}. Rename them in from_id. If the instrument was moved within one, split the file there.</source>
      <translation>Bazı kurulumlarda durulan noktanın adı dosyada yok; bunlara şu adlar verildi: {ids}. Adları from_id alanında değiştirin. Alet bunlardan birinin ortasında taşındıysa dosyayı oradan bölün.</translation>
    </message>
    <message>
      <source>The file does not say what G2 and G3 hold. Put the line .GPS WEIGHT COVARIANCE or .GPS WEIGHT STDERRCORR before the vectors.</source>
      <translation>G2 ve G3 kayıtlarının ne içerdiği dosyada yazmıyor. Vektörlerden önce .GPS WEIGHT COVARIANCE ya da .GPS WEIGHT STDERRCORR satırını ekleyin.</translation>
    </message>
    <message>
      <source>The file ends in '{text}', which has fewer decimals than the numbers above it, so it may be cut short. Copy or export it again; if the number is whole, end its line.</source>
      <translation>Dosya '{text}' ile bitiyor; bunun ondalık basamağı üstündeki sayılardan az olduğundan dosya yarım kalmış olabilir. Yeniden kopyalayın ya da dışa aktarın; sayı eksiksizse ardına bir satır sonu ekleyin.</translation>
    </message>
    <message>
      <source>The file ends within a record. Copy or export it again.</source>
      <translation>Dosya bir kaydın ortasında bitiyor. Yeniden kopyalayın ya da dışa aktarın.</translation>
    </message>
    <message>
      <source>The file ends within this record, which is left out. Copy or export it again; if the record is whole, end its line.</source>
      <translation>Dosya bu kaydın ortasında bitiyor; kayıt dışarıda bırakıldı. Dosyayı yeniden kopyalayın ya da dışa aktarın; kayıt tamsa satırı sonlandırın.</translation>
    </message>
    <message>
      <source>The file has a DOCTYPE, and XML entities are not expanded. Remove it.</source>
      <translation>Dosyada DOCTYPE var ve XML varlıkları açılmaz. DOCTYPE'ı silin.</translation>
    </message>
    <message>
      <source>The file has coordinates of</source>
      <translation>Dosyada koordinatı olan noktalar</translation>
    </message>
    <message>
      <source>The file has differing coordinates of {ids}, and the last ones are used. If they are of different points, rename one.</source>
      <translation>Dosyada {ids} için farklı koordinatlar var; sonuncular kullanıldı. Bunlar ayrı noktalarsa birinin adını değiştirin.</translation>
    </message>
    <message>
      <source>The file has no covariance matrix.</source>
      <translation>Dosyada kovaryans matrisi yok.</translation>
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
      <source>The file has no header, and nothing shows which coordinate is north. Its columns are read as {columns}, with x as east. Add a header such as id,easting,northing,height, or name the columns in 'Import points'.</source>
      <translation>Dosyanın başlığı yok ve hangi koordinatın yukarı değer olduğu anlaşılmıyor. Sütunlar {columns} olarak okundu; x Sağa (Y) sayıldı. id,easting,northing,height gibi bir başlık ekleyin ya da sütunları 'Noktaları içe aktar' aracında adlandırın.</translation>
    </message>
    <message>
      <source>The file has no observations. For coordinates, use 'Import points'.</source>
      <translation>Dosyada ölçü yok. Koordinatlar için 'Noktaları içe aktar' aracını kullanın.</translation>
    </message>
    <message>
      <source>The file has no staff readings, so BENCHMARKS is not used.</source>
      <translation>Dosyada mira okuması olmadığından BENCHMARKS kullanılmadı.</translation>
    </message>
    <message>
      <source>The file has not given its units before this line. Export it again with its header, or put the units on top, as in '{example}'.</source>
      <translation>Dosya bu satırdan önce birimlerini belirtmemiş. Başlığıyla birlikte yeniden dışa aktarın ya da birimleri en üste '{example}' gibi yazın.</translation>
    </message>
    <message>
      <source>The file has sights to {ids}, but not their coordinates, so they are not among its points. To compute them, adjust the file's observations.</source>
      <translation>Dosyada {ids} noktalarına ölçü var, ancak koordinatları yok; bu yüzden noktalar arasında değiller. Hesaplamak için dosyanın ölçülerini dengeleyin.</translation>
    </message>
    <message>
      <source>The file has the later format {format}. Update GeoTLS to read it.</source>
      <translation>Dosya daha yeni olan {format} biçiminde. Okumak için GeoTLS'yi güncelleyin.</translation>
    </message>
    <message>
      <source>The file holds several rasters. Load one of them, and give that layer.</source>
      <translation>Dosyada birden çok raster var. Birini yükleyin ve o katmanı verin.</translation>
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
      <source>The file's Units state no known unit of length. Export it again in metres.</source>
      <translation>Dosyanın Units öğesinde bilinen bir uzunluk birimi yok. Metre biriminde yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>The file's ending chooses the format: .ncn (Netcad), .gsi (Leica GSI-16), .xml (LandXML) or .txt. A name that the format cannot hold is refused, and never cut.</source>
      <translation>Biçimi dosyanın uzantısı belirler: .ncn (Netcad), .gsi (Leica GSI-16), .xml (LandXML) ya da .txt. Biçimin tutamadığı bir ad reddedilir, hiçbir zaman kısaltılmaz.</translation>
    </message>
    <message>
      <source>The file's name must end in one of: {endings}.</source>
      <translation>Dosyanın uzantısı şunlardan biri olmalıdır: {endings}.</translation>
    </message>
    <message>
      <source>The files give no station coordinates, so the stations layer is empty.</source>
      <translation>Dosyalarda nokta koordinatı olmadığından ağ noktaları katmanı boş.</translation>
    </message>
    <message>
      <source>The files have no grid coordinates, so the CRS is not used.</source>
      <translation>Dosyalarda projeksiyon koordinatı olmadığından koordinat sistemi kullanılmadı.</translation>
    </message>
    <message>
      <source>The first or last date lies far from all others, and weighs heavily on the velocity: {ids}. Check its year.</source>
      <translation>İlk ya da son tarih diğerlerinden çok uzak ve hızı çok etkiliyor: {ids}. Yılını denetleyin.</translation>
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
      <source>The fixed coordinates of {ids} disagree with the baselines by about {size:.0f} mm, which bends the network. Check them, or do not hold them fixed.</source>
      <translation>{ids} noktalarının sabit koordinatları bazlarla yaklaşık {size:.0f} mm çelişiyor ve ağı zorluyor. Koordinatları denetleyin ya da bu noktaları sabit almayın.</translation>
    </message>
    <message>
      <source>The fixed or datum stations {ids} were not observed. Check their names in the observations.</source>
      <translation>Sabit nokta ya da datum noktası olarak verilen {ids} ölçülmemiş. Ölçülerdeki adlarını denetleyin.</translation>
    </message>
    <message>
      <source>The fixed stations {ids} have no coordinates of the kind that was observed: a height for levelling, x and y for a total station. Give them in the stations layer.</source>
      <translation>{ids} sabit noktalarının ölçülen türde koordinatı yok: nivelman için yükseklik, total station için yatay konum gerekir. Bunları ağ noktaları katmanında verin.</translation>
    </message>
    <message>
      <source>The folder has a subfolder or a file for each campaign, with its date in its name: raw files of total station, level and GNSS, or a list of coordinates. Next time, add the new campaign and run this again. The folder is only read.</source>
      <translation>Klasörde her kampanya için adında tarihi olan bir alt klasör ya da dosya bulunur: total station, nivo ve GNSS ham dosyaları ya da bir koordinat listesi. Gelecek sefer yeni kampanyayı ekleyip yeniden çalıştırın. Klasör yalnızca okunur.</translation>
    </message>
    <message>
      <source>The folder has no station file that can be read (tenv3, txyz2, tenv or .pos) among: {files}. Give a table as the input, with all points in it.</source>
      <translation>Klasörde okunabilen bir istasyon dosyası (tenv3, txyz2, tenv veya .pos) yok: {files}. Girdi olarak bütün noktaları içeren bir tablo verin.</translation>
    </message>
    <message>
      <source>The folder has {files}. Keep one, and begin the names of the others with _.</source>
      <translation>Klasörde şunlar var: {files}. Birini bırakın, ötekilerin adının başına _ koyun.</translation>
    </message>
    <message>
      <source>The format {format} cannot hold the codes of {ids}, so they are left out. Shorten them, or write a .txt or .xml file.</source>
      <translation>{format} biçimi şu noktaların kodlarını tutamadığından kodlar yazılmadı: {ids}. Kodları kısaltın ya da .txt veya .xml dosyası yazın.</translation>
    </message>
    <message>
      <source>The format {format} cannot hold these names: {ids}. Rename the points, or write a .txt or .xml file. A GSI name has at most 16 plain letters and digits and no leading zero, and a Netcad name has no space, comma or quote.</source>
      <translation>{format} biçimi şu adları tutamaz: {ids}. Noktaları yeniden adlandırın ya da .txt veya .xml dosyası yazın. GSI adı en çok 16 harf ve rakamdan oluşur, Türkçe karakter içermez ve sıfırla başlamaz; Netcad adında boşluk, virgül ya da tırnak bulunmaz.</translation>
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
      <source>The full covariance matrix of the transformed points, which share the fit's errors.</source>
      <translation>Dönüştürülmüş noktaların dolu kovaryans matrisi; dönüşümün hataları tüm noktalarda ortaktır.</translation>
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
      <source>The geoid is estimated as a plane, but the network is {reach:.0f} km across, and heights may then be off by centimetres. Give a geoid.</source>
      <translation>Jeoit bir düzlem olarak kestirildi, ancak ağın genişliği {reach:.0f} km; yükseklikler santimetrelerce hatalı olabilir. Bir jeoit verin.</translation>
    </message>
    <message>
      <source>The geoid is in {geoid}, and PROJ cannot relate that ellipsoid to the one of {crs}. The heights can be 100 m off. If the geoid is meant for the points' datum, give it that CRS.</source>
      <translation>Jeoit {geoid} sisteminde ve PROJ bu elipsoidi {crs} elipsoidiyle ilişkilendiremiyor. Yükseklikler 100 m hatalı olabilir. Jeoit noktaların datumu için hazırlanmışsa ona o koordinat sistemini atayın.</translation>
    </message>
    <message>
      <source>The geoid is in {geoid}, whose ellipsoid lies {gap:.2f} m from the one of {crs} here. N is taken to refer to the former. If it is meant for the points' datum, give the geoid that CRS.</source>
      <translation>Jeoit {geoid} sisteminde; bu sistemin elipsoidi burada {crs} elipsoidinden {gap:.2f} m uzakta. N değerinin ilk elipsoide göre olduğu varsayıldı. Jeoit noktaların datumu için hazırlanmışsa ona o koordinat sistemini atayın.</translation>
    </message>
    <message>
      <source>The geoid is not used, since no station has a position in a CRS. Give some.</source>
      <translation>Hiçbir istasyonun bir koordinat sisteminde konumu olmadığından jeoit kullanılmadı. Birkaçının konumunu verin.</translation>
    </message>
    <message>
      <source>The geoid is taken as level, so the heights above sea level may be off by 5 cm for each kilometre. Give a geoid, or hold the heights of three stations.</source>
      <translation>Jeoit eğimsiz kabul edildi; ortometrik yükseklikler kilometre başına 5 cm hatalı olabilir. Bir jeoit verin ya da üç istasyonun yüksekliğini sabit alın.</translation>
    </message>
    <message>
      <source>The geoid's height in metres. With it the stations' heights are above sea level, and its slope gives the deflection of the vertical.</source>
      <translation>Metre cinsinden jeoit yüksekliği. Verilirse noktaların yükseklikleri ortometriktir ve eğimi çekül sapmasını verir.</translation>
    </message>
    <message>
      <source>The geometry and the fields x, y, z differ at {ids}. The geometry is used.</source>
      <translation>{ids} noktalarında geometri ile x, y, z alanları farklı. Geometri kullanıldı.</translation>
    </message>
    <message>
      <source>The geometry is empty or has several points. Give it one point, or pick the coordinate fields.</source>
      <translation>Geometri boş ya da birden çok nokta içeriyor. Tek bir nokta verin ya da koordinat alanlarını seçin.</translation>
    </message>
    <message>
      <source>The given approximations are too far off, so others were computed.</source>
      <translation>Verilen yaklaşık koordinatlar çok hatalı olduğundan yenileri hesaplandı.</translation>
    </message>
    <message>
      <source>The given coordinates do not fit the baselines: those of {id} are {distance:.0f} m off. Check the stations' names, their CRS and the order of x and y, and that the vectors are in metres.</source>
      <translation>Verilen koordinatlar bazlara uymuyor: {id} noktasında fark {distance:.0f} m. Nokta adlarını, koordinat sistemini, Sağa (Y) ile Yukarı (X) sırasını ve vektörlerin metre biriminde olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>The given transformation ({proj})</source>
      <translation>Verilen dönüşüm ({proj})</translation>
    </message>
    <message>
      <source>The global test fails narrowly, as it may by chance: the residuals are {times:.1f} times as large as the stated precision lets expect.</source>
      <translation>Global test az farkla geçmiyor; bu rastlantı olabilir: düzeltmeler, verilen duyarlıktan beklenenin {times:.1f} katı.</translation>
    </message>
    <message>
      <source>The global test fails: the residuals are {times:.1f} times as large as the stated precision allows. The precision is too optimistic or missing from one input, the model does not suit the points (try another, or an interpolation), or several points are wrong.</source>
      <translation>Global test geçmiyor: düzeltmeler, verilen duyarlığın izin verdiğinin {times:.1f} katı. Duyarlık fazla iyimser ya da girdilerden birinde eksik, model noktalara uymuyor (başka bir model ya da enterpolasyon deneyin) ya da birkaç nokta yanlış.</translation>
    </message>
    <message>
      <source>The global test fails: the variance factor {factor:.4g} is outside {low:.3g} to {high:.3g}.</source>
      <translation>Global test geçilemedi: varyans faktörü {factor:.4g}, {low:.3g} – {high:.3g} aralığının dışında.</translation>
    </message>
    <message>
      <source>The global test passes: the variance factor {factor:.4g} is within {low:.3g} to {high:.3g}.</source>
      <translation>Global test geçildi: varyans faktörü {factor:.4g}, {low:.3g} – {high:.3g} aralığında.</translation>
    </message>
    <message>
      <source>The grid departs from the transformation by up to {error:.1f} mm. Use a smaller SPACING, or none. If it was chosen for you, the surface is too rough for a grid of this area: choose collocation, look for a blunder in the common points, or export smaller areas.</source>
      <translation>Grid dönüşümden en çok {error:.1f} mm sapıyor. SPACING değerini küçültün ya da boş bırakın. Aralık otomatik seçildiyse yüzey, bu büyüklükte bir grid için fazla pürüzlüdür: kollokasyonu seçin, ortak noktalarda kaba hata arayın ya da daha küçük alanları dışa aktarın.</translation>
    </message>
    <message>
      <source>The grid has a node every {spacing:.0f} m, from {west:.4f}° to {east:.4f}° east and from {south:.4f}° to {north:.4f}° north. Its largest error is {error:.1f} mm. Outside it, PROJ gives no result, and QGIS falls back on another, coarser transformation.</source>
      <translation>Gridin {west:.4f}° ile {east:.4f}° doğu ve {south:.4f}° ile {north:.4f}° kuzey arasında her {spacing:.0f} m'de bir düğümü var. En büyük hatası {error:.1f} mm. Gridin dışında PROJ sonuç vermez ve QGIS daha kaba başka bir dönüşüme geçer.</translation>
    </message>
    <message>
      <source>The grid is a temporary file, so the project loses it when QGIS is closed. Run this again, and save the grid beside the project.</source>
      <translation>Grid geçici bir dosyadır; QGIS kapanınca proje onu yitirir. Bu aracı yeniden çalıştırın ve gridi projenin yanına kaydedin.</translation>
    </message>
    <message>
      <source>The guarantee makes the plan nowhere worse than the criterion. The best fit meets it only on average.</source>
      <translation>Güvenceli ölçeklemede plan hiçbir yerde ölçütten kötü olmaz. En iyi uyum ölçütü yalnız ortalamada sağlar.</translation>
    </message>
    <message>
      <source>The header does not name the station ('4-character ID').</source>
      <translation>Başlıkta istasyonun adı ('4-character ID') yok.</translation>
    </message>
    <message>
      <source>The header does not say whether the heights are above the ellipsoid or the geoid. They are taken as ellipsoidal; otherwise the baseline is tens of metres off. Export X, Y, Z, or the whole header.</source>
      <translation>Yüksekliklerin elipsoitten mi jeoitten mi olduğu başlıkta yazmıyor. Elipsoit yüksekliği sayıldılar; öyle değillerse baz onlarca metre hatalıdır. X, Y, Z değerlerini ya da başlığın tamamını dışa aktarın.</translation>
    </message>
    <message>
      <source>The header names no mode, and RTKLIB's default is kinematic, so the baseline may rest on the last epoch alone. Process it in static mode.</source>
      <translation>Başlıkta değerlendirme kipi yazmıyor ve RTKLIB'in varsayılanı kinematiktir; baz yalnız son epoğa dayanıyor olabilir. Statik kipte değerlendirin.</translation>
    </message>
    <message>
      <source>The header says feet, but {crs} is not in feet, so they are taken as international feet. Write (usft) for US survey feet, or (ift) to confirm.</source>
      <translation>Başlıkta fit yazıyor, ancak {crs} fit biriminde değil; değerler uluslararası fit sayıldı. ABD ölçme fiti için (usft), onaylamak için (ift) yazın.</translation>
    </message>
    <message>
      <source>The height of the site and that of the geoid must be metres on the Earth.</source>
      <translation>Sahanın yüksekliği ve jeoit yüksekliği, metre biriminde ve yeryüzünde olabilecek değerler olmalıdır.</translation>
    </message>
    <message>
      <source>The heights are above the geoid, or the datum is not WGS 84. Export X, Y, Z or ellipsoidal heights.</source>
      <translation>Yükseklikler jeoitten ya da datum WGS 84 değil. X, Y, Z ya da elipsoit yüksekliklerini dışa aktarın.</translation>
    </message>
    <message>
      <source>The heights cannot be compared. {cause}</source>
      <translation>Yükseklikler karşılaştırılamıyor. {cause}</translation>
    </message>
    <message>
      <source>The heights of the result are metres above the ellipsoid of {crs}.</source>
      <translation>Sonucun yükseklikleri, {crs} elipsoidine göre metre birimindedir.</translation>
    </message>
    <message>
      <source>The heights of {crs} are above sea level already. If yours are ellipsoidal, give the points a CRS with no vertical datum.</source>
      <translation>{crs} yükseklikleri zaten ortometrik. Sizinkiler elipsoit yüksekliğiyse noktalara düşey datumu olmayan bir koordinat sistemi verin.</translation>
    </message>
    <message>
      <source>The heights of {ids} jump by up to {size} m, while their positions hardly change. Unless the ground did that, other marks were measured or a target's height is wrong. Correct it, or enter the event 'replaced'.</source>
      <translation>{ids} noktalarının yükseklikleri {size} m'ye kadar sıçrıyor, yatay konumları ise hemen hiç değişmiyor. Bu zeminin hareketi değilse başka tesisler ölçülmüştür ya da bir hedef yüksekliği yanlıştır. Düzeltin ya da 'yenilendi' olayını girin.</translation>
    </message>
    <message>
      <source>The horizontal positions cannot be compared. {cause}</source>
      <translation>Yatay konumlar karşılaştırılamıyor. {cause}</translation>
    </message>
    <message>
      <source>The ids of the points believed to be stable, separated by commas. If empty, the stable points are sought among all.</source>
      <translation>Durağan olduğu düşünülen noktaların virgülle ayrılmış adları. Boşsa durağan noktalar tümü arasında aranır.</translation>
    </message>
    <message>
      <source>The ids of the stable points that each cycle is put on, separated by commas. If empty, the coordinates are taken as they are.</source>
      <translation>Her turun oturtulduğu durağan noktaların adları, virgülle ayrılmış olarak. Boşsa koordinatlar olduğu gibi alınır.</translation>
    </message>
    <message>
      <source>The ids of the stable stations that movements will be measured against, separated by commas. By default all.</source>
      <translation>Hareketlerin kendilerine göre ölçüleceği durağan noktaların adları, virgülle ayrılmış olarak. Varsayılan olarak tümü.</translation>
    </message>
    <message>
      <source>The ids of the stations that, on average, keep their given coordinates in a free network. By default the given stations, or all.</source>
      <translation>Serbest ağda verilen koordinatlarını ortalamada koruyan noktaların adları. Varsayılan olarak koordinatı verilen noktalar ya da tümü.</translation>
    </message>
    <message>
      <source>The ids of the stations to hold, separated by commas.</source>
      <translation>Sabit alınacak noktaların virgülle ayrılmış adları.</translation>
    </message>
    <message>
      <source>The ids only count the rows: by the field '{field}', {ids} have one number in {first} and another in {second}. Pick the id field of each.</source>
      <translation>Nokta adları yalnız satır numarası: '{field}' alanına göre {ids} noktalarının {first} içindeki numarası başka, {second} içindeki başka. Her birinin nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>The input has a row per point and campaign. Each campaign may be in its own datum, and may lack points. A second test says whether the motion is steady. Velocities are in metres per year.</source>
      <translation>Girdide her nokta ve kampanya için bir satır bulunur. Her kampanya kendi datumunda olabilir ve bazı noktaları içermeyebilir. İkinci bir test hareketin düzgün olup olmadığını söyler. Hızlar metre/yıl birimindedir.</translation>
    </message>
    <message>
      <source>The inputs have their own precision, so SIGMA and SIGMA_UP are not used.</source>
      <translation>Girdilerin kendi duyarlığı olduğundan SIGMA ve SIGMA_UP kullanılmadı.</translation>
    </message>
    <message>
      <source>The instrument's own sum</source>
      <translation>Aletin kendi toplamı</translation>
    </message>
    <message>
      <source>The inverse velocity falls towards zero as a slope nears failure.</source>
      <translation>Bir şev göçmeye yaklaştıkça ters hız sıfıra doğru iner.</translation>
    </message>
    <message>
      <source>The inverse velocity of {id}, which falls to zero at a failure.</source>
      <translation>{id} noktasının ters hızı; göçme anında sıfıra iner.</translation>
    </message>
    <message>
      <source>The job corrects for the atmosphere, but the file does not say whether its distances have that correction. They are read as they stand. Check one against a known distance.</source>
      <translation>İşte atmosfer düzeltmesi açık, ancak dosya uzunlukların bu düzeltmeyi içerip içermediğini belirtmiyor. Uzunluklar olduğu gibi okundu. Birini bilinen bir uzunlukla denetleyin.</translation>
    </message>
    <message>
      <source>The job states that its distance meter stands {mm:.0f} mm off the telescope, which is not applied. Check a steep sight against a known distance.</source>
      <translation>İş dosyasına göre uzaklıkölçer dürbünden {mm:.0f} mm açıkta duruyor; bu düzeltme uygulanmadı. Dik bir bakışı bilinen bir uzunlukla denetleyin.</translation>
    </message>
    <message>
      <source>The job's scale factor of {scale:.8f} is not applied: the adjustment reduces to the grid.</source>
      <translation>İşin {scale:.8f} ölçek faktörü uygulanmadı: projeksiyon düzlemine indirgemeyi dengeleme yapar.</translation>
    </message>
    <message>
      <source>The kind of the heights must be 'ellipsoidal' or 'orthometric'.</source>
      <translation>Yükseklik türü 'ellipsoidal' (elipsoit) ya da 'orthometric' (ortometrik) olmalıdır.</translation>
    </message>
    <message>
      <source>The largest difference is the farthest that a transformed point lies from where weighted TLS puts it.</source>
      <translation>En büyük fark, dönüştürülmüş bir noktanın ağırlıklı toplam en küçük kareler (TEKK) ile bulunan yerinden en büyük uzaklığıdır.</translation>
    </message>
    <message>
      <source>The largest displacement is {size}, at {id}.</source>
      <translation>En büyük yer değiştirme {id} noktasında, {size}.</translation>
    </message>
    <message>
      <source>The largest is {size:.0f} mm, at {id} on {date}. Unless equipment was changed or knocked, the ground moved.</source>
      <translation>En büyüğü {size:.0f} mm olup {date} tarihinde {id} noktasındadır. Donanım değiştirilmediyse ya da darbe almadıysa zemin hareket etmiştir.</translation>
    </message>
    <message>
      <source>The largest standard deviation of a coordinate is {sigma} mm, at {id}.</source>
      <translation>En büyük koordinat standart sapması {sigma} mm'dir ve {id} noktasındadır.</translation>
    </message>
    <message>
      <source>The last record has fewer words than others, so the file may be cut short. Copy or export it again; if the record is whole, end its line.</source>
      <translation>Son kayıtta ötekilerden daha az sözcük var; dosya yarım kalmış olabilir. Yeniden kopyalayın ya da dışa aktarın; kayıt tamsa satırı sonlandırın.</translation>
    </message>
    <message>
      <source>The later survey, in the same or another datum.</source>
      <translation>Aynı ya da başka bir datumdaki sonraki ölçme.</translation>
    </message>
    <message>
      <source>The latest campaign cannot be used, so this report is of {date}.</source>
      <translation>Son kampanya kullanılamıyor; bu rapor {date} tarihine aittir.</translation>
    </message>
    <message>
      <source>The latest campaign of {ids} has too few other points, so its datum takes up whatever they did. Measure reference points with them or, if a campaign lasts several days, set WINDOW.</source>
      <translation>{ids} noktalarının son kampanyasında çok az başka nokta var; bu yüzden hareketleri o kampanyanın datumuna karışır. Bunlarla birlikte referans noktalarını da ölçün ya da kampanya birkaç gün sürüyorsa WINDOW değerini ayarlayın.</translation>
    </message>
    <message>
      <source>The latest campaign was brought onto the zero through {ids}, with the datum '{datum}'.</source>
      <translation>Son kampanya, {ids} noktaları üzerinden '{datum}' datumuyla sıfır ölçüsüne dönüştürüldü.</translation>
    </message>
    <message>
      <source>The latest position is far from those before it, and was set aside: {ids}. So few epochs cannot tell a blunder from a sudden movement. Look at the point, or measure it again.</source>
      <translation>Son konum öncekilerden çok uzak ve ayıklandı: {ids}. Bu kadar az epokla kaba hata ani bir hareketten ayırt edilemez. Noktayı yerinde inceleyin ya da yeniden ölçün.</translation>
    </message>
    <message>
      <source>The latest velocity is taken over this many days, and the limits apply to it. Fewer days react sooner, and are less precise.</source>
      <translation>Son hız bu kadar günden hesaplanır ve sınırlar ona uygulanır. Gün sayısı azaldıkça tepki çabuklaşır, duyarlık düşer.</translation>
    </message>
    <message>
      <source>The latest velocity reaches a limit at {ids}, but noise alone can explain it: over {days:g} days its standard deviation is up to {sigma:.0f} mm/year. Raise RECENT or the limit.</source>
      <translation>Son hız {ids} noktalarında bir sınıra ulaşıyor, ama bunu yalnız gürültü de açıklayabilir: {days:g} günde standart sapması {sigma:.0f} mm/yıl değerine varıyor. RECENT değerini ya da sınırı büyütün.</translation>
    </message>
    <message>
      <source>The latest {days:g} days have fewer than {least} epochs, so the latest velocity is taken over a longer time: {ids}. Raise RECENT.</source>
      <translation>Son {days:g} günde {least} epoktan az var; bu yüzden son hız daha uzun bir süreden hesaplandı: {ids}. RECENT değerini büyütün.</translation>
    </message>
    <message>
      <source>The layer has been given the CRS {layer}, while its field 'crs' says {field}. The layer's is used. If that is wrong, set the CRS of this input.</source>
      <translation>Katmana {layer} koordinat sistemi atanmış, ancak 'crs' alanında {field} yazıyor. Katmanınki kullanıldı. Bu yanlışsa bu girdinin koordinat sistemini belirtin.</translation>
    </message>
    <message>
      <source>The layer has no coordinates to transform.</source>
      <translation>Katmanda dönüştürülecek koordinat yok.</translation>
    </message>
    <message>
      <source>The layout as a PDF.</source>
      <translation>Düzenin PDF hali.</translation>
    </message>
    <message>
      <source>The lengths are in feet, but the fields {fields} have no unit and are taken as metres. Write (ft) or (m) after their names.</source>
      <translation>Uzunluklar fit biriminde, ancak {fields} alanlarının birimi yok ve metre sayıldı. Adlarının ardına (ft) ya da (m) yazın.</translation>
    </message>
    <message>
      <source>The lengths are not in metres. Export the file in metres.</source>
      <translation>Uzunluklar metre biriminde değil. Dosyayı metre biriminde dışa aktarın.</translation>
    </message>
    <message>
      <source>The levelled height differences are {factor:.3g} times those between the stations' given heights. Check their sign, which is that of to − from, and the unit of both (a foot is 0.3048 m).</source>
      <translation>Nivelmanla bulunan yükseklik farkları, noktaların verilen yükseklikleri arasındaki farkların {factor:.3g} katı. İşaretlerini (bitiş − başlangıç) ve ikisinin birimini denetleyin (bir fit 0,3048 m'dir).</translation>
    </message>
    <message>
      <source>The limit '{text}' is no length, and there is no table of points with such a field.</source>
      <translation>'{text}' sınırı bir uzunluk değil ve bu adda alanı olan bir nokta tablosu da yok.</translation>
    </message>
    <message>
      <source>The limits are for a warning and for an alarm, and apply to the total.</source>
      <translation>Sınırlar sırasıyla uyarı ve alarm içindir ve toplama uygulanır.</translation>
    </message>
    <message>
      <source>The limits no longer watch {ids}: their series have few epochs or none in the newest {days:g} days. Check why they are not measured.</source>
      <translation>Sınırlar artık {ids} noktalarını gözetmiyor: serilerinin en yeni {days:g} günde epoğu az ya da hiç yok. Neden ölçülmediklerini denetleyin.</translation>
    </message>
    <message>
      <source>The line does not lead from one station to another. Snap its ends to them, or fill in from_id and to_id.</source>
      <translation>Çizgi bir ağ noktasından diğerine gitmiyor. Uçlarını noktalara yakalatın ya da from_id ve to_id alanlarını doldurun.</translation>
    </message>
    <message>
      <source>The line is damaged: a value is missing, impossible or not a number. Correct or remove it.</source>
      <translation>Satır bozuk: bir değer eksik, olanaksız ya da sayı değil. Düzeltin ya da silin.</translation>
    </message>
    <message>
      <source>The line over the extent of the points, with its parameters and their standard deviations.</source>
      <translation>Parametreleri ve standart sapmalarıyla, noktaların kapsamı boyunca doğru.</translation>
    </message>
    <message>
      <source>The line {start}–{end} breaks here: the foresight was to {fore}, but the next backsight is to {back}. If these are two points, records are missing and the line's height difference is wrong.</source>
      <translation>{start}–{end} hattı burada kopuyor: ileri okuma {fore} noktasına, sonraki geri okuma ise {back} noktasına yapılmış. Bunlar ayrı noktalarsa kayıtlar eksiktir ve hattın yükseklik farkı yanlıştır.</translation>
    </message>
    <message>
      <source>The lines from {ids} end where they began, so they give a misclosure and no height. Name the points along them in BENCHMARKS, or * for all.</source>
      <translation>{ids} noktalarından çıkan hatlar başladıkları yerde bittiğinden yükseklik değil, yalnız kapanma hatası veriyor. Hat üzerindeki noktaları BENCHMARKS listesine yazın; tümü için * kullanın.</translation>
    </message>
    <message>
      <source>The lists of stations must be in one CRS. Convert them first.</source>
      <translation>Nokta listeleri aynı koordinat sisteminde olmalıdır. Önce bunları çevirin.</translation>
    </message>
    <message>
      <source>The longitudes and latitudes have no CRS, and are taken as WGS 84. Set their CRS.</source>
      <translation>Boylam ve enlemlerin koordinat sistemi yok; WGS 84 sayıldı. Koordinat sistemlerini belirtin.</translation>
    </message>
    <message>
      <source>The loop closes</source>
      <translation>Lup kapanıyor</translation>
    </message>
    <message>
      <source>The loop fails its test</source>
      <translation>Lup testi geçemiyor</translation>
    </message>
    <message>
      <source>The loops within a session close hardly better than those between sessions. Check that baselines with the same value in the session field were observed at the same time.</source>
      <translation>Oturum içindeki luplar, oturumlar arasındakilerden pek de iyi kapanmıyor. session alanında aynı değeri taşıyan bazların aynı anda ölçüldüğünü denetleyin.</translation>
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
      <source>The map grid of the stations, which these files do not name. By default they have no CRS.</source>
      <translation>Noktaların, bu dosyalarda belirtilmeyen projeksiyonu. Varsayılan olarak koordinat sistemleri yoktur.</translation>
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
      <source>The mean swing with the time of day is not drawn.</source>
      <translation>Günün saatine bağlı ortalama salınım çizilmemiştir.</translation>
    </message>
    <message>
      <source>The measurement of {ids} is incomplete.</source>
      <translation>{ids} ölçüsü eksik.</translation>
    </message>
    <message>
      <source>The measurements repeat those of an earlier campaign to the last digit.</source>
      <translation>Ölçüler, önceki bir kampanyadakilerle son basamağına kadar aynı.</translation>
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
      <source>The millimetres that each kilometre of the loop or the line adds to that limit.</source>
      <translation>Lupun ya da hattın her kilometresinin bu sınıra eklediği milimetre.</translation>
    </message>
    <message>
      <source>The misclosure is the first run of a line less a later one, both taken in the same direction.</source>
      <translation>Kapanma hatası, bir hattın ilk ölçüsü ile sonraki bir ölçüsünün farkıdır; ikisi de aynı yönde alınır.</translation>
    </message>
    <message>
      <source>The misclosure is the sum of the height differences round the loop, with the mean of a line's runs.</source>
      <translation>Kapanma hatası, lup boyunca yükseklik farklarının toplamıdır; her hat için ölçülerinin ortalaması alınır.</translation>
    </message>
    <message>
      <source>The misclosure is what remains when the observed vectors are added up round a loop. A loop fails where its test value is above the critical one. Loops within one session are not listed, since they close whatever the errors of the set-ups are.</source>
      <translation>Kapanma hatası, ölçülen vektörler bir lup boyunca toplandığında geriye kalandır. Test değeri kritik değeri aşan lup testi geçemez. Tek oturum içindeki luplar, kurulum hataları ne olursa olsun kapandığından listelenmez.</translation>
    </message>
    <message>
      <source>The model's residuals, which the surface interpolates</source>
      <translation>Modelin, yüzeyle enterpole edilen düzeltmeleri</translation>
    </message>
    <message>
      <source>The motion is not steady at {ids}: one velocity does not describe it.</source>
      <translation>{ids} noktalarında hareket düzgün değil: tek bir hızla tanımlanamaz.</translation>
    </message>
    <message>
      <source>The movement of {ids} is within its measuring error, so the survey is not precise enough for the limit there.</source>
      <translation>{ids} hareketi ölçü hatasının içinde kalıyor; ölçme, oradaki sınır için yeterince duyarlı değil.</translation>
    </message>
    <message>
      <source>The name's ending chooses the format: .tif for GeoTIFF, or .gsb for NTv2.</source>
      <translation>Biçimi dosya uzantısı belirler: GeoTIFF için .tif, NTv2 için .gsb.</translation>
    </message>
    <message>
      <source>The named datum stations that were observed</source>
      <translation>Adı verilen datum noktalarından ölçülmüş olanlar</translation>
    </message>
    <message>
      <source>The named reference points alone cannot give the datum and the precision, so these were taken as stable too: {ids}. If they moved together, their movement comes out too small. State the precision (SIGMA), or name more reference points.</source>
      <translation>Belirtilen referans noktaları tek başına datumu ve duyarlığı veremediğinden şunlar da durağan alındı: {ids}. Birlikte hareket ettilerse hareketleri olduğundan küçük çıkar. Duyarlığı verin (SIGMA) ya da daha çok referans noktası belirtin.</translation>
    </message>
    <message>
      <source>The network has no position on the Earth, so it cannot be given in another CRS. Give the coordinates of at least one station, with their CRS.</source>
      <translation>Ağın yeryüzündeki konumu belli olmadığından sonuç başka bir koordinat sisteminde verilemez. En az bir noktanın koordinatlarını koordinat sistemiyle birlikte verin.</translation>
    </message>
    <message>
      <source>The network has no redundancy, so no blunder can be found, and the stated precision is not checked. Add observations.</source>
      <translation>Ağda fazla ölçü olmadığından kaba hata bulunamaz ve verilen duyarlık denetlenemez. Ölçü ekleyin.</translation>
    </message>
    <message>
      <source>The network has no redundancy, so nothing is tested.</source>
      <translation>Ağda fazla ölçü olmadığından hiçbir şey test edilmez.</translation>
    </message>
    <message>
      <source>The network has so many long ties that it cannot be solved in the memory of a desktop computer. Adjust the stations of the long ties first, and then the rest in parts, on those as control.</source>
      <translation>Ağda o kadar çok uzun bağlantı var ki bir masaüstü bilgisayarın belleğinde çözülemiyor. Önce uzun bağlantıların noktalarını dengeleyin; sonra bunları dayanak alarak kalanını parça parça dengeleyin.</translation>
    </message>
    <message>
      <source>The network with {level:g} % confidence ellipses, enlarged {scale:g} times.</source>
      <translation>{scale:g} kat büyütülmüş %{level:g} güven elipsleriyle ağ.</translation>
    </message>
    <message>
      <source>The network.</source>
      <translation>Ağ.</translation>
    </message>
    <message>
      <source>The new mark at {ids} may make a kink that is no movement.</source>
      <translation>Yeni tesis ({ids}), profilde hareket olmayan bir kırılma oluşturabilir.</translation>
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
      <source>The number of the datum that was taken</source>
      <translation>Alınan datumun numarası</translation>
    </message>
    <message>
      <source>The observation names one point twice. Correct or remove it.</source>
      <translation>Ölçüde aynı nokta iki kez geçiyor. Düzeltin ya da silin.</translation>
    </message>
    <message>
      <source>The observations are of {dates}, so they may be several campaigns. They are taken as one, which hides what moved in between. Give each campaign a file of its own, or filter the layer by date.</source>
      <translation>Ölçüler {dates} tarihlerine ait; birden çok periyot olabilirler. Tek periyot sayıldılar, bu da aradaki hareketi gizler. Her periyodu ayrı bir dosyaya koyun ya da katmanı tarihe göre süzün.</translation>
    </message>
    <message>
      <source>The observations are only planned, and have no values to adjust.</source>
      <translation>Ölçüler yalnızca planlanmış; dengelenecek değerleri yok.</translation>
    </message>
    <message>
      <source>The observations are reduced for the Earth's curvature, which GNU Gama does not do, so the results differ from its own. If the file's values are for a flat Earth, choose no reduction.</source>
      <translation>Ölçüler yer eğriliği için indirgendi; GNU Gama bunu yapmadığından sonuçlar onunkilerden farklıdır. Dosyadaki değerler düzlem bir yeryüzü içinse indirgeme seçmeyin.</translation>
    </message>
    <message>
      <source>The observations close exactly, so their stated precision is used with a variance factor of 1.</source>
      <translation>Ölçüler tam kapandığından verilen duyarlıkları, varyans faktörü 1 alınarak kullanıldı.</translation>
    </message>
    <message>
      <source>The observations do not determine these points, each named with what it has: {points}.</source>
      <translation>Ölçüler şu noktaları belirlemeye yetmiyor (her biri, var olan ölçüleriyle): {points}.</translation>
    </message>
    <message>
      <source>The observations do not determine {ids}, so they count as not measured. Look for a lost distance or a misspelt id.</source>
      <translation>Ölçüler şu noktaları belirlemeye yetmiyor, bu yüzden ölçülmemiş sayıldılar: {ids}. Eksik bir kenar ya da yanlış yazılmış bir nokta adı arayın.</translation>
    </message>
    <message>
      <source>The observations fit {ids} in two places, which are mirror images of each other. Give approximate coordinates in the stations layer, or add an observation.</source>
      <translation>Ölçüler {ids} noktaları için birbirinin ayna görüntüsü olan iki konuma uyuyor. Ağ noktaları katmanında yaklaşık koordinat verin ya da bir ölçü ekleyin.</translation>
    </message>
    <message>
      <source>The observations happen to close so well that the stations' standard deviations are {ratio:.0f} times smaller than the stated precision gives. With a redundancy of {dof} that is chance. Do not rely on them, or add observations.</source>
      <translation>Ölçüler o kadar iyi kapanıyor ki istasyonların standart sapmaları, verilen duyarlığın gerektirdiğinden {ratio:.0f} kat küçük çıkıyor. Fazla ölçü sayısı {dof} iken bu bir rastlantıdır. Bu değerlere güvenmeyin ya da ölçü ekleyin.</translation>
    </message>
    <message>
      <source>The offsets in the lines {lines} are applied: away from the instrument, to the right and up.</source>
      <translation>{lines} satırlarındaki dış merkezlikler uygulandı: aletten öteye, sağa ve yukarı.</translation>
    </message>
    <message>
      <source>The operation changes with time, and the epoch {epoch} was assumed. Give the epoch of the coordinates: each year makes up to several centimetres.</source>
      <translation>İşlem zamana bağlı ve {epoch} epoğu varsayıldı. Koordinatların epoğunu verin: her yıl birkaç santimetreye kadar fark yaratır.</translation>
    </message>
    <message>
      <source>The operation moves only latitude and longitude, and leaves the heights as they were. That is right for heights above sea level. Ellipsoidal ones can be 100 m off: pick a target CRS in three dimensions, or estimate a transformation in space and give its file.</source>
      <translation>İşlem yalnız enlem ve boylamı değiştirir, yükseklikleri olduğu gibi bırakır. Ortometrik yükseklikler için bu doğrudur. Elipsoit yükseklikleri ise 100 m hatalı olabilir: 3B bir hedef koordinat sistemi seçin ya da 3B bir dönüşüm kestirip dosyasını verin.</translation>
    </message>
    <message>
      <source>The operation moves only latitude and longitude, so the ellipsoidal heights were changed by another: {operation}. The accuracy is that of the worse of the two.</source>
      <translation>İşlem yalnız enlem ve boylamı değiştirdiğinden elipsoit yükseklikleri başka bir işlemle çevrildi: {operation}. Verilen doğruluk, iki işlemden kötü olanınkidir.</translation>
    </message>
    <message>
      <source>The other datum points can hardly check {ids}: a movement there could go unnoticed, and would show as false movement of other points.</source>
      <translation>Diğer datum noktaları {ids} noktalarını pek denetleyemiyor: oradaki bir hareket fark edilmeyebilir ve başka noktalarda gerçek olmayan bir hareket olarak görünür.</translation>
    </message>
    <message>
      <source>The other points fit without {ids}. Correct or exclude what is wrong, or choose ROBUST.</source>
      <translation>Diğer noktalar {ids} olmadan uyuşuyor. Yanlış olanı düzeltin, dışlayın ya da ROBUST seçeneğini açın.</translation>
    </message>
    <message>
      <source>The other reference points can hardly check {ids}: a movement there in some direction would turn or tilt the datum unseen, and be given to the other points. Add reference points. If the instrument is levelled, three will do with a datum that only turns about the vertical.</source>
      <translation>Diğer referans noktaları {ids} noktalarını pek denetleyemiyor: orada bazı yönlerdeki bir hareket, datumu fark edilmeden döndürür ya da eğer ve diğer noktalara yüklenir. Referans noktası ekleyin. Alet düzeçlenmişse, yalnız düşey eksen çevresinde dönen bir datumla üç nokta yeter.</translation>
    </message>
    <message>
      <source>The output would replace the input. Choose another file.</source>
      <translation>Çıktı, girdinin üzerine yazardı. Başka bir dosya seçin.</translation>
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
      <source>The parameters with their covariance, and the surface, to apply to other layers.</source>
      <translation>Başka katmanlara uygulamak için parametreler, kovaryansları ve yüzey.</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>Ölçü planı</translation>
    </message>
    <message>
      <source>The plan against the criterion</source>
      <translation>Planın ölçütle karşılaştırılması</translation>
    </message>
    <message>
      <source>The plan asks for as little as {sigma:.1f} mm, and no receiver reaches less than about {best:g} mm in one observation: {ids}. Ask for less, or give RECEIVER_MM and RECEIVER_PPM to 'Optimise baselines' to learn how often each must be observed.</source>
      <translation>Plan {sigma:.1f} mm kadar küçük standart sapmalar istiyor; oysa hiçbir alıcı tek ölçüde yaklaşık {best:g} mm değerinin altına inemez: {ids}. Daha düşük bir duyarlık isteyin ya da her bazın kaç kez ölçülmesi gerektiğini öğrenmek için 'Bazları optimize et' aracında RECEIVER_MM ve RECEIVER_PPM değerlerini verin.</translation>
    </message>
    <message>
      <source>The plan with the number of each baseline's session, from 1. A baseline that is observed several times has a row for each, counted in repeat.</source>
      <translation>Her bazın 1'den başlayan oturum numarasıyla plan. Birkaç kez ölçülen bazın her ölçüsü için, repeat alanında sayılan bir satır vardır.</translation>
    </message>
    <message>
      <source>The plan. A wider line has a greater weight, and must be measured more precisely.</source>
      <translation>Plan. Kalın çizginin ağırlığı daha büyüktür ve daha duyarlı ölçülmelidir.</translation>
    </message>
    <message>
      <source>The point '{id}' must have two or three coordinates.</source>
      <translation>'{id}' noktasının iki ya da üç koordinatı olmalıdır.</translation>
    </message>
    <message>
      <source>The points are a temporary layer. Save them first to keep the layout's map.</source>
      <translation>Noktalar geçici bir katmanda. Düzenin haritasını korumak için önce onları kaydedin.</translation>
    </message>
    <message>
      <source>The points are converted to WGS 84, the baselines are optimised, and the plan is split into sessions. Points in any other CRS work too.</source>
      <translation>Noktalar WGS 84'e çevrilir, bazlar optimize edilir ve plan oturumlara bölünür. Başka bir koordinat sistemindeki noktalar da kullanılabilir.</translation>
    </message>
    <message>
      <source>The points are in {actual}, but the transformation starts from {expected}. Convert them first, set their CRS, or apply the inverse.</source>
      <translation>Noktalar {actual} sisteminde, ancak dönüşüm {expected} sisteminden başlıyor. Önce çevirin, koordinat sistemlerini belirtin ya da ters dönüşümü uygulayın.</translation>
    </message>
    <message>
      <source>The points are not in metres, but plane parameters are. The result is in the unit of TARGET_CRS, or in metres with none.</source>
      <translation>Noktalar metre cinsinden değil, ancak düzlem parametreleri metredir. Sonuç TARGET_CRS birimindedir; verilmemişse metredir.</translation>
    </message>
    <message>
      <source>The points do not determine the transformation.</source>
      <translation>Noktalar dönüşümü belirlemiyor.</translation>
    </message>
    <message>
      <source>The points have no CRS to convert from. Set their CRS.</source>
      <translation>Noktaların, çevirmenin başlayacağı bir koordinat sistemi yok. Koordinat sistemlerini belirtin.</translation>
    </message>
    <message>
      <source>The points have no CRS, so their vertical is not known. Set it, or work in space.</source>
      <translation>Noktaların koordinat sistemi olmadığından düşey doğrultuları bilinmiyor. Koordinat sistemini belirtin ya da 3B çalışın.</translation>
    </message>
    <message>
      <source>The points have no heights. Add them, or set the dimension to plane.</source>
      <translation>Noktaların yüksekliği yok. Ekleyin ya da boyutu 2B yapın.</translation>
    </message>
    <message>
      <source>The points have no positions, so the sheet has the table but no map.</source>
      <translation>Noktaların konumu olmadığından paftada tablo var, ama harita yok.</translation>
    </message>
    <message>
      <source>The points have no precision for a covariance file. Do not ask for that output.</source>
      <translation>Noktaların kovaryans dosyasına yazılacak duyarlığı yok. Bu çıktıyı istemeyin.</translation>
    </message>
    <message>
      <source>The points have no precision, so nothing can be tested. Give the standard deviation of a coordinate (SIGMA), add the fields sx, sy, sz, or set VARIANCE to 1 ('Estimated from the stable points').</source>
      <translation>Noktaların duyarlığı olmadığından hiçbir şey test edilemez. Bir koordinatın standart sapmasını (SIGMA) verin, sx, sy, sz alanlarını ekleyin ya da VARIANCE değerini 1 ('Durağan noktalardan kestirilen') yapın.</translation>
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
      <source>The points have the heights of {actual}, but the transformation was estimated from those of {expected}. The difference between the two stays in the result. Convert the points first, or set their CRS.</source>
      <translation>Noktaların yükseklikleri {actual} sisteminde, ama dönüşüm {expected} yüksekliklerinden kestirilmiş. İkisi arasındaki fark sonuçta kalır. Önce noktaları çevirin ya da koordinat sistemlerini belirtin.</translation>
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
      <translation>Noktalar projeksiyonlu bir koordinat sisteminde olmalı ya da koordinat sistemi olmamalıdır. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>The points of the fit all have a standard deviation of 0. Give their real precision.</source>
      <translation>Dengelemedeki tüm noktaların standart sapması 0. Gerçek duyarlıklarını verin.</translation>
    </message>
    <message>
      <source>The points scatter by {factors}, so the precision was estimated from them. If the stated precision is right, most of them moved by that much: then name the points on firm ground in REFERENCE, or set VARIANCE to 0 ('As stated').</source>
      <translation>Noktaların saçılımı, {factors}; bu yüzden duyarlık onlardan kestirildi. Verilen duyarlık doğruysa noktaların çoğu bu kadar hareket etmiştir: o durumda sağlam zemindeki noktaları REFERENCE ile belirtin ya da VARIANCE değerini 0 ('Verildiği gibi') yapın.</translation>
    </message>
    <message>
      <source>The points spread over so much of the globe that a datum in the plane only approximates a change of frame. Work in space, or with no datum if the surveys share a frame.</source>
      <translation>Noktalar o kadar geniş bir alana yayılıyor ki 2B bir datum, çerçeve değişimini ancak yaklaşık karşılar. 3B çalışın ya da ölçmeler aynı referans çerçevesindeyse datum kestirmeyin.</translation>
    </message>
    <message>
      <source>The points that a deformation analysis, a velocity estimate or a series analysis gave.</source>
      <translation>Deformasyon analizinin, hız kestiriminin ya da seri analizinin verdiği noktalar.</translation>
    </message>
    <message>
      <source>The points that meet it are reference points, beside any that are listed. For example "type" = 'pillar', or is_selected() for the points selected on the map.</source>
      <translation>İfadeyi sağlayan noktalar, listelenenlerle birlikte referans noktası olur. Örneğin "type" = 'pilye' ya da haritada seçili noktalar için is_selected().</translation>
    </message>
    <message>
      <source>The points to convert. They need a CRS.</source>
      <translation>Çevrilecek noktalar. Koordinat sistemleri olmalıdır.</translation>
    </message>
    <message>
      <source>The points with id, x y z, their precision and the file's other columns.</source>
      <translation>id, x y z, duyarlıkları ve dosyanın diğer sütunlarıyla noktalar.</translation>
    </message>
    <message>
      <source>The points with id, x y z, their precision and their other attributes. With a geoid, h_ell and h_sea are both kinds of height. After a move, epoch is the new one.</source>
      <translation>id, x y z, duyarlıkları ve diğer öznitelikleriyle noktalar. Jeoit kullanıldıysa h_ell elipsoit yüksekliği, h_sea ortometrik yüksekliktir. Epok kaydırmasından sonra epoch, yeni epoktur.</translation>
    </message>
    <message>
      <source>The points {ids} have no height, so only the positions of all points are read. For the heights, remove these points or give them one.</source>
      <translation>{ids} noktalarının yüksekliği yok; bu yüzden tüm noktaların yalnızca yatay konumu okundu. Yükseklikler için bu noktaları çıkarın ya da onlara yükseklik verin.</translation>
    </message>
    <message>
      <source>The points {ids} lie too close to a line for a surface. Add a point away from it, or choose no interpolation.</source>
      <translation>{ids} noktaları, yüzey için bir doğruya fazla yakın. Doğrudan uzakta bir nokta ekleyin ya da enterpolasyon yapmayın.</translation>
    </message>
    <message>
      <source>The points {ids} lie too close to {shape} for the model '{model}'. Add a point away from it, or choose a simpler model or fewer dimensions.</source>
      <translation>{ids} noktaları '{model}' modeli için {shape} fazla yakın. Ondan uzakta bir nokta ekleyin ya da daha basit bir model veya daha az boyut seçin.</translation>
    </message>
    <message>
      <source>The points' feature codes. By default code or kod.</source>
      <translation>Noktaların detay kodları. Varsayılan olarak code ya da kod alanı.</translation>
    </message>
    <message>
      <source>The points' precision then follows from the stated one alone, as in DynAdjust's listing.</source>
      <translation>Noktaların duyarlığı o zaman, DynAdjust çıktısında olduğu gibi, yalnızca öncül duyarlıktan hesaplanır.</translation>
    </message>
    <message>
      <source>The points, with the precision of x and y where it is known.</source>
      <translation>Biliniyorsa x ve y duyarlıklarıyla noktalar.</translation>
    </message>
    <message>
      <source>The pooled variance factor is {factor:.5g}, with {dof:g} degrees of freedom.</source>
      <translation>Ortak varyans faktörü {factor:.5g}, serbestlik derecesi {dof:g}.</translation>
    </message>
    <message>
      <source>The position {position} cannot be converted with {crs}. Check the CRS, and that x is east and y is north.</source>
      <translation>{position} konumu {crs} ile çevrilemiyor. Koordinat sistemini ve ilk koordinatın Sağa (Y), ikincisinin Yukarı (X) olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>The positions of {ids} swing with the seasons, which biases a straight line through them. The algorithm geotls:analyzeseries fits the season too.</source>
      <translation>{ids} noktalarının konumları mevsimlerle salınıyor; bu, geçirilen doğruyu saptırır. geotls:analyzeseries algoritması mevsimsel etkiyi de kestirir.</translation>
    </message>
    <message>
      <source>The positions scatter by {metres:.1f} m from one epoch to the next. If the coordinates are in millimetres, say so in the header, as in 'x (mm)'.</source>
      <translation>Konumlar bir epoktan ötekine {metres:.1f} m saçılıyor. Koordinatlar milimetre cinsindense bunu başlıkta 'x (mm)' gibi belirtin.</translation>
    </message>
    <message>
      <source>The ppm and the centring error must not be negative.</source>
      <translation>ppm değeri ve merkezlendirme hatası negatif olamaz.</translation>
    </message>
    <message>
      <source>The precision cannot be estimated: the stable points ({ids}) only just fix the datum, or were held fixed. Add reference points, choose a simpler DATUM, or state the precision and set VARIANCE to 0 ('As stated').</source>
      <translation>Duyarlık kestirilemiyor: durağan noktalar ({ids}) datumu ancak belirliyor ya da sabit alınmış. Referans noktası ekleyin, DATUM için daha basit bir model seçin ya da duyarlığı verip VARIANCE değerini 0 ('Verildiği gibi') yapın.</translation>
    </message>
    <message>
      <source>The precision cannot be estimated: {ids} agree to the last digit, so they were held fixed, or one survey was given twice. Check the inputs, name other reference points, or state the precision and set VARIANCE to 0 ('As stated').</source>
      <translation>Duyarlık kestirilemiyor: {ids} son basamağa kadar aynı; demek ki sabit alınmışlar ya da bir ölçme iki kez verilmiş. Girdileri denetleyin, başka referans noktaları belirtin ya da duyarlığı verip VARIANCE değerini 0 ('Verildiği gibi') yapın.</translation>
    </message>
    <message>
      <source>The precision does not have the shape of the coordinates.</source>
      <translation>Duyarlığın boyutları koordinatlarınkine uymuyor.</translation>
    </message>
    <message>
      <source>The precision is given for only some of the coordinates. Add the missing standard deviations, give SIGMA for them, or set the dimension to those that have one.</source>
      <translation>Duyarlık koordinatların yalnız bir kısmı için verilmiş. Eksik standart sapmaları ekleyin, bunlar için SIGMA değerini verin ya da boyutu duyarlığı olan koordinatlara göre seçin.</translation>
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
      <source>The precision was estimated from the stable points, since the surveys lack one. Small movements of most points would pass for a poor survey; a stated precision shows them.</source>
      <translation>Ölçmelerde duyarlık eksik olduğu için duyarlık durağan noktalardan kestirildi. Noktaların çoğundaki küçük hareketler kaba bir ölçme gibi görünür; duyarlık belirtilirse ortaya çıkarlar.</translation>
    </message>
    <message>
      <source>The precision was estimated from the stable points, since they scatter by {factors}.</source>
      <translation>Duyarlık durağan noktalardan kestirildi; çünkü bunların saçılımı, {factors}.</translation>
    </message>
    <message>
      <source>The precision was estimated from the stable points: {plane:g} mm in the plane and {heights:g} mm in height, for one survey.</source>
      <translation>Duyarlık durağan noktalardan kestirildi: bir ölçme için düzlemde {plane:g} mm, yükseklikte {heights:g} mm.</translation>
    </message>
    <message>
      <source>The precision was estimated from the stable points: {sigma:g} mm for one survey.</source>
      <translation>Duyarlık durağan noktalardan kestirildi: bir ölçme için {sigma:g} mm.</translation>
    </message>
    <message>
      <source>The profile is {length:.0f} m long.</source>
      <translation>Profilin uzunluğu {length:.0f} m'dir.</translation>
    </message>
    <message>
      <source>The project now transforms from {source} to {target} by this grid. It is listed under Project, Properties, Transformations. Keep the file where it is.</source>
      <translation>Proje artık {source} sisteminden {target} sistemine bu gridle dönüştürüyor. Grid, Proje, Özellikler, Dönüşümler altında listelenir. Dosyayı yerinde bırakın.</translation>
    </message>
    <message>
      <source>The r.m.s. error of each method.</source>
      <translation>Her yöntemin karesel ortalama hatası.</translation>
    </message>
    <message>
      <source>The raster has {columns} by {rows} pixels.</source>
      <translation>Raster {columns} × {rows} pikseldir.</translation>
    </message>
    <message>
      <source>The raster is not georeferenced, so x is a pixel's column and y is minus its row.</source>
      <translation>Raster koordinatlandırılmamış; bu yüzden x pikselin sütunu, y ise satırının eksi işaretlisidir.</translation>
    </message>
    <message>
      <source>The readings of the line {start}–{end} add up to {rise:.5f} m, but the instrument stored {stored:.5f} m: {mm:.1f} mm apart. Records are missing or were changed here. The readings are used; check the line, or leave it out.</source>
      <translation>{start}–{end} hattının okumaları toplam {rise:.5f} m veriyor, ancak alet {stored:.5f} m kaydetmiş: fark {mm:.1f} mm. Burada kayıtlar eksik ya da değiştirilmiş. Okumalar kullanıldı; hattı denetleyin ya da dışlayın.</translation>
    </message>
    <message>
      <source>The readings of the staff on {id} differ by {mm:.1f} mm, and their mean is used. Delete the wrong one, or level the line again.</source>
      <translation>{id} noktasındaki mira okumaları arasında {mm:.1f} mm fark var; ortalamaları kullanıldı. Yanlış okumayı silin ya da hattı yeniden ölçün.</translation>
    </message>
    <message>
      <source>The redundancy is the share of an error that shows in the residual. The smallest detectable error is the blunder that the test finds in 80 % of cases.</source>
      <translation>Fazla ölçü payı, bir hatanın düzeltmeye yansıyan kısmıdır. Belirlenebilir en küçük hata, testin %80 olasılıkla bulduğu kaba hatadır.</translation>
    </message>
    <message>
      <source>The reference points ({ids}) are too few to check each other, so any movement of theirs is given to the other points. Add a reference point, or choose a simpler datum.</source>
      <translation>Referans noktaları ({ids}) birbirini denetleyemeyecek kadar az; bu yüzden her hareketleri diğer noktalara yüklenir. Bir referans noktası ekleyin ya da daha basit bir datum seçin.</translation>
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
      <source>The reference points scatter by {factors}. Either the precision is too optimistic, and then points at rest are reported as moved, or many of them moved a little. Correct the precision (SIGMA, SIGMA_UP), or set VARIANCE to 1 ('Estimated from the stable points').</source>
      <translation>Referans noktalarının saçılımı, {factors}. Ya duyarlık fazla iyimser ve duran noktalar hareketli bildiriliyor ya da noktaların birçoğu biraz hareket etmiş. Duyarlığı düzeltin (SIGMA, SIGMA_UP) ya da VARIANCE değerini 1 ('Durağan noktalardan kestirilen') yapın.</translation>
    </message>
    <message>
      <source>The reference points {ids} do not hold still against each other, and are too few to tell which of them moves. They were kept as the datum, so every velocity may be distorted. Add reference points, or choose a simpler datum.</source>
      <translation>{ids} referans noktaları birbirine göre yerinde durmuyor ve hangisinin hareket ettiği anlaşılamayacak kadar azlar. Datum olarak tutuldular; bu yüzden tüm hızlar bozulmuş olabilir. Referans noktası ekleyin ya da daha basit bir datum seçin.</translation>
    </message>
    <message>
      <source>The reference points {ids} were surveyed only once, so they are not used. If that is wrong, check their ids in the other surveys.</source>
      <translation>{ids} referans noktaları yalnız bir kez ölçüldüğünden kullanılmadı. Bu yanlışsa diğer ölçmelerdeki adlarını denetleyin.</translation>
    </message>
    <message>
      <source>The refraction coefficient must lie between −20 and 20. The usual one is 0.13.</source>
      <translation>Refraksiyon katsayısı −20 ile 20 arasında olmalıdır. Genellikle 0,13 alınır.</translation>
    </message>
    <message>
      <source>The repeats must be a whole number from 1 up for each baseline. Correct them.</source>
      <translation>Tekrar sayısı her baz için en az 1 olan bir tam sayı olmalıdır. Düzeltin.</translation>
    </message>
    <message>
      <source>The residuals are no larger than the stated precision allows: the global test passes.</source>
      <translation>Düzeltmeler verilen duyarlığın izin verdiğinden büyük değil: global test geçiyor.</translation>
    </message>
    <message>
      <source>The result cannot be given in {crs}. Give the stations in that CRS, or leave TARGET_CRS empty and use 'Convert coordinates', which says: {cause}</source>
      <translation>Sonuç {crs} sisteminde verilemiyor. Noktaları o koordinat sisteminde verin ya da TARGET_CRS değerini boş bırakıp 'Koordinatları çevir' aracını kullanın. O aracın iletisi: {cause}</translation>
    </message>
    <message>
      <source>The rotation turns the points upside down. Check that x and y are not swapped.</source>
      <translation>Dönüklük noktaları ters çeviriyor. Sağa (Y) ile Yukarı (X) değerlerinin yer değiştirmediğini denetleyin.</translation>
    </message>
    <message>
      <source>The rotations are read in this convention: {name}.</source>
      <translation>Dönüklükler şu tanımla okundu: {name}.</translation>
    </message>
    <message>
      <source>The rows are in different CRSs ({names}). Convert them to one.</source>
      <translation>Satırlar farklı koordinat sistemlerinde ({names}). Tek bir koordinat sistemine çevirin.</translation>
    </message>
    <message>
      <source>The rows are past the limit of {limit}. Split the work into smaller parts.</source>
      <translation>Satır sayısı {limit} sınırını aşıyor. İşi daha küçük parçalara bölün.</translation>
    </message>
    <message>
      <source>The rows {rows} have no {field}, which is taken as 0 there. Write the height, or 0.</source>
      <translation>{rows} satırlarında {field} boş; bu satırlarda 0 alındı. Yüksekliği ya da 0 yazın.</translation>
    </message>
    <message>
      <source>The same for every point and campaign, with date and until, to play in the temporal controller.</source>
      <translation>Her nokta ve kampanya için aynı alanlar; zamansal denetleyicide oynatmak için date ve until ile.</translation>
    </message>
    <message>
      <source>The same for the latest velocity, where it stands out from the measuring error.</source>
      <translation>Son hız için aynısı; hız ölçü hatasından ayırt edilebiliyorsa uygulanır.</translation>
    </message>
    <message>
      <source>The scale in the plane is {scale:.4f}, but a site calibration does not scale heights. If one input is in feet, give it a CRS that says so, or convert it to metres.</source>
      <translation>Düzlemdeki ölçek {scale:.4f}, ama saha kalibrasyonu yükseklikleri ölçeklemez. Girdilerden biri fit cinsindense ona bunu belirten bir koordinat sistemi verin ya da onu metreye çevirin.</translation>
    </message>
    <message>
      <source>The series follow, the fastest first, in mm from the first position. The line is the model, and its band should hold {level:g} % of the positions. An upright line is a step, dashed if it was found. Crosses are spikes, and the latest days are grey.</source>
      <translation>Seriler, en hızlısından başlayarak ve ilk konumdan mm cinsinden aşağıdadır. Çizgi modeldir; bandı konumların %{level:g} kadarını içermelidir. Düşey çizgi bir sıçramadır; programın bulduğu sıçramalar kesiklidir. Çarpılar aykırı değerlerdir, son günler gridir.</translation>
    </message>
    <message>
      <source>The series is too short to compare its latest {days:g} days with earlier ones: {ids}. The latest velocity is that of the whole series, and speeding is not tested. Lower RECENT.</source>
      <translation>Seri, son {days:g} gününü öncekilerle karşılaştırmak için çok kısa: {ids}. Son hız, serinin tümünün hızıdır ve hızlanma test edilmedi. RECENT değerini küçültün.</translation>
    </message>
    <message>
      <source>The series runs to {date}, but these points were last measured earlier: {ids}. Nothing is known of their movement since, and a point is often lost because the ground moved. Look for them, or check their ids.</source>
      <translation>Seri {date} tarihine kadar sürüyor, ancak şu noktalar en son daha önce ölçülmüş: {ids}. O zamandan beri hareketleri bilinmiyor ve bir nokta çoğu kez zemin hareket ettiği için kaybolur. Noktaları arayın veya adlarını denetleyin.</translation>
    </message>
    <message>
      <source>The sessions {sessions} hold a baseline more than once, so their names may stand for several sessions. Give each its own name, or add a field with the date.</source>
      <translation>{sessions} oturumlarında bir baz birden çok kez geçiyor; bu adlar birkaç oturumu gösteriyor olabilir. Her birine ayrı bir ad verin ya da tarih alanı ekleyin.</translation>
    </message>
    <message>
      <source>The setting '{text}' is not known. Export the file in metres, and in gon or degrees.</source>
      <translation>'{text}' ayarı tanınmıyor. Dosyayı metre ve gon ya da derece biriminde dışa aktarın.</translation>
    </message>
    <message>
      <source>The settings give {name} as GEOID, but that is no raster.</source>
      <translation>Ayarlarda GEOID olarak {name} verilmiş, ama bu bir raster değil.</translation>
    </message>
    <message>
      <source>The sheet has a title, a legend, a scale bar, a scale arrow, a north arrow and a table of the points that moved. Your visible layers are its backdrop. To edit it, open it under Project, Layouts.</source>
      <translation>Paftada başlık, lejant, çizgisel ölçek, ölçek oku, kuzey oku ve hareket eden noktaların tablosu bulunur. Görünür katmanlarınız altlık olur. Düzenlemek için paftayı Proje, Düzenler altından açın.</translation>
    </message>
    <message>
      <source>The sights in the lines {lines} have a zenith angle or a distance below 0, and cannot be used. Correct them. If the instrument counts from the horizon, export zenith angles.</source>
      <translation>{lines} satırlarındaki ölçülerde başucu açısı ya da uzunluk 0'dan küçük; kullanılamazlar. Bunları düzeltin. Alet açıları ufuktan sayıyorsa başucu açısı olarak dışa aktarın.</translation>
    </message>
    <message>
      <source>The sights in the lines {lines} store a pressure or a temperature that would change them by more than 1 mm. Their station's correction is used. Check one against a known distance.</source>
      <translation>{lines} satırlarındaki ölçülerle birlikte kaydedilen basınç ya da sıcaklık, mesafeyi 1 mm'den çok değiştirirdi. İstasyonun düzeltmesi kullanıldı. Birini bilinen bir mesafeyle denetleyin.</translation>
    </message>
    <message>
      <source>The sights in these lines name no target, and are left out: {lines}. Give each its name.</source>
      <translation>Şu satırlardaki ölçülerde bakılan noktanın adı yok; dışarıda bırakıldılar: {lines}. Her birine adını verin.</translation>
    </message>
    <message>
      <source>The significance level must be above 0 and at most 0.5, but is {value}.</source>
      <translation>Yanılma olasılığı 0'dan büyük ve en çok 0.5 olmalıdır; verilen değer {value}.</translation>
    </message>
    <message>
      <source>The smallest detectable error is the blunder that the adjustment's test finds in 80 % of cases.</source>
      <translation>Belirlenebilir en küçük hata, dengelemedeki testin %80 olasılıkla bulduğu kaba hatadır.</translation>
    </message>
    <message>
      <source>The smallest detectable movement is found in 80 % of cases, even in the point's weakest direction. A smaller one may have gone unnoticed.</source>
      <translation>Belirlenebilir en küçük hareket, noktanın en zayıf yönünde bile %80 olasılıkla bulunur. Daha küçük bir hareket gözden kaçmış olabilir.</translation>
    </message>
    <message>
      <source>The smallest movement that is detected at each station.</source>
      <translation>Her noktada belirlenebilen en küçük hareket.</translation>
    </message>
    <message>
      <source>The spline follows the errors of close points, and swings out by up to {size:.3f} m around {ids}. Choose collocation, or keep one point of each close pair.</source>
      <translation>Spline, yakın noktaların hatalarını izliyor ve {ids} çevresinde {size:.3f} m'ye kadar savruluyor. Kollokasyonu seçin ya da her yakın çiftten bir nokta bırakın.</translation>
    </message>
    <message>
      <source>The spread is the standard deviation of one pointing within its face. The two-face error is half of face I less face II: the collimation error of a direction, and the index error of a zenith angle. Both are in the second unit.</source>
      <translation>Saçılım, bir okumanın kendi dürbün durumu içindeki standart sapmasıdır. İki durum hatası, I. durum ile II. durum farkının yarısıdır: doğrultuda kolimasyon hatası, başucu açısında gösterge hatası. İkisi de ikinci birimdedir.</translation>
    </message>
    <message>
      <source>The stable points do not bear out the stated precision, which was multiplied by {plane} in the plane and by {up} in height.</source>
      <translation>Durağan noktalar belirtilen duyarlığı doğrulamıyor; standart sapmalar yatayda {plane}, düşeyde {up} ile çarpıldı.</translation>
    </message>
    <message>
      <source>The stable reference points are too few for the tests, so these points at rest were added: {ids}.</source>
      <translation>Durağan referans noktaları testler için yetersiz olduğundan yerinde duran şu noktalar eklendi: {ids}.</translation>
    </message>
    <message>
      <source>The standard deviations follow from the stated precision, without the variance factor.</source>
      <translation>Standart sapmalar öncül duyarlıktan, varyans faktörü olmadan hesaplanmıştır.</translation>
    </message>
    <message>
      <source>The standard deviations include the variance factor.</source>
      <translation>Standart sapmalar varyans faktörünü içerir.</translation>
    </message>
    <message>
      <source>The standard deviations of the distance and of the coordinate differences between points that an observation joins. They allow for the errors that the two share. ppm are millimetres a kilometre.</source>
      <translation>Bir ölçüyle bağlı noktalar arasındaki uzunluğun ve koordinat farklarının standart sapmaları. İki noktanın ortak hataları hesaba katılmıştır. ppm, kilometrede milimetre demektir.</translation>
    </message>
    <message>
      <source>The stated covariances are too large or too small, or there is a blunder.</source>
      <translation>Verilen kovaryanslar fazla büyük veya fazla küçük ya da bir kaba hata var.</translation>
    </message>
    <message>
      <source>The stated precision is taken as known.</source>
      <translation>Verilen duyarlık biliniyor kabul edildi.</translation>
    </message>
    <message>
      <source>The stated precision is too good or too poor, or there is a blunder. The report shows which type.</source>
      <translation>Verilen duyarlık fazla iyi veya fazla kötü ya da bir kaba hata var. Hangi ölçü türünde olduğu raporda görülür.</translation>
    </message>
    <message>
      <source>The stated precision was kept, since the points at rest do not show it to be wrong.</source>
      <translation>Duran noktalar yanlış olduğunu göstermediği için verilen duyarlık korundu.</translation>
    </message>
    <message>
      <source>The stated standard deviations, or 1 m where there were none, were multiplied by the factor. The tests allow for its uncertainty, with {dof:.1f} degrees of freedom.</source>
      <translation>Verilen standart sapmalar (verilmemişse 1 m) bu çarpanla çarpıldı. Testler, çarpanın belirsizliğini {dof:.1f} serbestlik derecesiyle hesaba katar.</translation>
    </message>
    <message>
      <source>The station files are in different reference frames, so their velocities cannot be compared: {frames}. Fetch them all in one frame.</source>
      <translation>İstasyon dosyaları farklı referans çerçevelerinde olduğundan hızları karşılaştırılamaz: {frames}. Tümünü aynı çerçevede indirin.</translation>
    </message>
    <message>
      <source>The station or the target has no id. Give it one.</source>
      <translation>Durulan ya da bakılan noktanın adı yok. Bir ad verin.</translation>
    </message>
    <message>
      <source>The station {id} is more than 100 m from where an earlier file has it. Give each station its own name.</source>
      <translation>{id} noktası, önceki bir dosyadaki yerinden 100 m'den fazla uzakta. Her noktaya ayrı bir ad verin.</translation>
    </message>
    <message>
      <source>The stations are not in metres, but observations with no unit are taken as metres. Give their unit: m, ft or usft.</source>
      <translation>Noktaların birimi metre değil, ancak birimi olmayan ölçüler metre sayıldı. Ölçülerin birimini verin: m, ft ya da usft.</translation>
    </message>
    <message>
      <source>The stations are the mirror image of the observed figure. Either x and y are swapped (x must be east: pick the fields in that order), or the angles run anticlockwise.</source>
      <translation>Noktalar, ölçülen şeklin ayna görüntüsü. Ya Sağa (Y) ile Yukarı (X) yer değiştirmiş (önce Sağa gelir: alanları bu sırayla seçin) ya da açılar saat yönünün tersine artıyor.</translation>
    </message>
    <message>
      <source>The stations have a precision, so they are weighted control and the datum stations are not used. For a free network, switch FREE on.</source>
      <translation>Noktaların duyarlığı olduğundan bunlar ağırlıklı dayanak noktası sayıldı ve datum noktaları kullanılmadı. Serbest ağ için FREE seçeneğini açın.</translation>
    </message>
    <message>
      <source>The stations in any CRS, with or without heights.</source>
      <translation>Herhangi bir koordinat sisteminde, yüksekliği olan ya da olmayan ağ noktaları.</translation>
    </message>
    <message>
      <source>The stations lie {ratio:.4g} times as far apart as the measured distances say. Check the unit of both (a metre is 3.281 feet), the stations' CRS, and REDUCTION.</source>
      <translation>Noktalar arasındaki uzaklıklar, ölçülen uzunlukların {ratio:.4g} katı. İkisinin de birimini (bir metre 3,281 fittir), noktaların koordinat sistemini ve REDUCTION seçimini denetleyin.</translation>
    </message>
    <message>
      <source>The stations need a CRS, and velocities in the fields vx vy vz or ve vn vu.</source>
      <translation>Hızı bilinen noktaların bir koordinat sistemi ve vx vy vz ya da ve vn vu alanlarında hızları olmalıdır.</translation>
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
      <source>The stations {ids} have the coordinates of another station. These are not used, nor those that the instrument computed after them.</source>
      <translation>{ids} istasyonlarının koordinatları başka bir istasyonunkiyle aynı. Bunlar ve aletin bunlardan sonra hesapladığı koordinatlar kullanılmadı.</translation>
    </message>
    <message>
      <source>The stations' heights are above sea level, but no geoid is given. Each 10 m of its height makes the baselines misfit the control by 1.6 ppm. Give GEOID or UNDULATION.</source>
      <translation>İstasyonların yükseklikleri ortometrik, ancak jeoit verilmedi. Jeoit yüksekliğinin her 10 m'si, bazlarla dayanak noktaları arasında 1,6 ppm uyuşmazlık doğurur. GEOID ya da UNDULATION verin.</translation>
    </message>
    <message>
      <source>The surface</source>
      <translation>Yüzey</translation>
    </message>
    <message>
      <source>The surface cannot be computed, since some common points lie too close together. Keep one of each close pair, or interpolate by collocation.</source>
      <translation>Bazı ortak noktalar birbirine fazla yakın olduğundan yüzey hesaplanamıyor. Her yakın çiftten birini bırakın ya da kollokasyonla enterpolasyon yapın.</translation>
    </message>
    <message>
      <source>The surface is added to what the parameters give. They alone do not give the transformed points.</source>
      <translation>Yüzey, parametrelerin verdiği sonuca eklenir. Parametreler tek başına dönüştürülmüş noktaları vermez.</translation>
    </message>
    <message>
      <source>The surface rests on only {count} points. Its precision is a rough guess, and a blunder may be taken for distortion. Use at least {least} points, or no interpolation.</source>
      <translation>Yüzey yalnız {count} noktaya dayanıyor. Duyarlığı kaba bir tahmindir ve bir kaba hata distorsiyon sanılabilir. En az {least} nokta kullanın ya da enterpolasyon yapmayın.</translation>
    </message>
    <message>
      <source>The survey is read from {files}.</source>
      <translation>Ölçüler şu dosyalardan okundu: {files}.</translation>
    </message>
    <message>
      <source>The survey is too rough for the limit at {ids}: the standard deviation is up to {sigma:.2g} and the limit {limit:.2g}, so a point could be well over it and not show it. Measure more precisely, or raise the limit.</source>
      <translation>Ölçü, {ids} noktalarındaki sınır için yeterince duyarlı değil: standart sapma {sigma:.2g} değerine varıyor, sınır ise {limit:.2g}. Bir nokta sınırı çok aşsa da bu görülmeyebilir. Daha duyarlı ölçün ya da sınırı yükseltin.</translation>
    </message>
    <message>
      <source>The surveys agree far better than their precision says: they scatter by only {factors}. Real movement may then go unnoticed. Check that the precision is in metres (SIGMA is 0.002 for 2 mm) and that no coordinates were copied, or set VARIANCE to 1 ('Estimated from the stable points').</source>
      <translation>Ölçmeler, duyarlıklarından beklenenden çok daha iyi uyuşuyor: saçılım yalnızca {factors}. Bu durumda gerçek bir hareket fark edilmeyebilir. Duyarlığın metre biriminde olduğunu (2 mm için SIGMA 0,002 olur) ve koordinatların kopyalanmadığını denetleyin ya da VARIANCE değerini 1 ('Durağan noktalardan kestirilen') yapın.</translation>
    </message>
    <message>
      <source>The surveys agree to the last digit, which real measurements never do. The same survey was probably given twice, or one was computed from the other. Check the inputs.</source>
      <translation>Ölçmeler son basamağa kadar uyuşuyor; gerçek ölçülerde bu olmaz. Büyük olasılıkla aynı ölçme iki kez verilmiş ya da biri diğerinden hesaplanmış. Girdileri denetleyin.</translation>
    </message>
    <message>
      <source>The test of steadiness compares the positions with a straight line in time.</source>
      <translation>Düzgünlük testi, konumları zaman içinde bir doğruyla karşılaştırır.</translation>
    </message>
    <message>
      <source>The tolerances are in millimetres, and one is under 0.1. For metres, multiply by 1000.</source>
      <translation>Hata sınırları milimetre cinsindendir ve biri 0,1'den küçük. Metre girdiyseniz 1000 ile çarpın.</translation>
    </message>
    <message>
      <source>The tolerances are those in the settings. Of a line that was measured more than twice, the two observations that differ most are given.</source>
      <translation>Hata sınırları ayarlardakilerdir. İkiden çok ölçülen bir hattın, birbirinden en farklı iki ölçüsü verilmiştir.</translation>
    </message>
    <message>
      <source>The transformation</source>
      <translation>Dönüşüm</translation>
    </message>
    <message>
      <source>The transformation bends the raster too much. Check its CRS and the common points for blunders, or cut it into smaller sheets.</source>
      <translation>Dönüşüm, rasterı çok fazla büküyor. Koordinat sistemini ve ortak noktalarda kaba hata olup olmadığını denetleyin ya da rasterı daha küçük paftalara bölün.</translation>
    </message>
    <message>
      <source>The transformation flattens the points, so it has no inverse.</source>
      <translation>Dönüşüm noktaları yassılaştırdığından tersi yoktur.</translation>
    </message>
    <message>
      <source>The transformation starts from geocentric coordinates, but the points have no CRS. Set it.</source>
      <translation>Dönüşüm yer merkezli koordinatlardan başlıyor, ancak noktaların koordinat sistemi yok. Koordinat sistemini belirtin.</translation>
    </message>
    <message>
      <source>The transmission has no end mark, so the file may be cut short. Send it again.</source>
      <translation>Aktarımın bitiş işareti yok; dosya yarım kalmış olabilir. Yeniden gönderin.</translation>
    </message>
    <message>
      <source>The trusted reference points fail the congruence test. They were kept as the datum, so every displacement may be distorted. Let SEARCH find the stable ones or, if the precision is too optimistic, set VARIANCE to 1 ('Estimated from the stable points').</source>
      <translation>Güvenilen referans noktaları eşdeğerlik testini geçemedi. Datum olarak korunduklarından tüm yer değiştirmeler bozulmuş olabilir. Durağan olanları SEARCH ile aratın ya da duyarlık fazla iyimserse VARIANCE değerini 1 ('Durağan noktalardan kestirilen') yapın.</translation>
    </message>
    <message>
      <source>The two conventions differ in the sign of the rotations. The publisher says which is meant.</source>
      <translation>İki tanım dönüklüklerin işaretinde ayrılır. Hangisinin kastedildiğini yayımlayan kurum belirtir.</translation>
    </message>
    <message>
      <source>The type '{type}' does not say which distance it is. Write slope_distance or horizontal_distance.</source>
      <translation>'{type}' türü hangi uzunluk olduğunu belirtmiyor. slope_distance (eğik mesafe) ya da horizontal_distance (yatay mesafe) yazın.</translation>
    </message>
    <message>
      <source>The type is not known. Use one of: {types}.</source>
      <translation>Ölçü türü tanınmıyor. Şunlardan birini kullanın: {types}.</translation>
    </message>
    <message>
      <source>The types of observation are not weighted alike. Their residuals ask for these multiples of their sigmas: {factors}. Correct the precision, or switch GROUPS on.</source>
      <translation>Ölçü türlerinin ağırlıkları birbiriyle uyumlu değil. Düzeltmelere göre standart sapmalar şu çarpanlarla çarpılmalı: {factors}. Duyarlığı düzeltin ya da GROUPS seçeneğini açın.</translation>
    </message>
    <message>
      <source>The undulation is {given:.2f} m, but the global geoid has {expected:.0f} m here, so its sign seems reversed. N is the ellipsoidal height minus that above sea level, and a geoid of your own is fitted with the ellipsoidal heights as the source.</source>
      <translation>Jeoit yüksekliği {given:.2f} m, oysa küresel jeoit burada {expected:.0f} m; işareti ters görünüyor. N, elipsoit yüksekliği eksi ortometrik yüksekliktir; yerel jeoit de elipsoit yükseklikleri başlangıç alınarak kestirilir.</translation>
    </message>
    <message>
      <source>The undulation must be one number, or one for each point.</source>
      <translation>Jeoit yüksekliği tek bir sayı ya da her nokta için bir sayı olmalıdır.</translation>
    </message>
    <message>
      <source>The unit must be m for a length, and gon or deg for an angle. Fill it in.</source>
      <translation>Birim uzunluk için m, açı için gon ya da deg olmalıdır. Birimi girin.</translation>
    </message>
    <message>
      <source>The unit of the field '{field}' is not known. Use m, mm, ft, gon or deg.</source>
      <translation>'{field}' alanının birimi tanınmıyor. m, mm, ft, gon ya da deg kullanın.</translation>
    </message>
    <message>
      <source>The unit of the field '{field}' is not known. Use m, mm, m/year or mm/year.</source>
      <translation>'{field}' alanının birimi tanınmıyor. m, mm, m/yıl ya da mm/yıl kullanın.</translation>
    </message>
    <message>
      <source>The upright line is the forecast, and the band its 90 % interval.</source>
      <translation>Düşey çizgi tahmini, bant ise %90 güven aralığını gösterir.</translation>
    </message>
    <message>
      <source>The value is in degrees, minutes and seconds, so its unit must be deg or dms. Correct it.</source>
      <translation>Değer derece, dakika ve saniye cinsinden; birimi deg ya da dms olmalıdır. Düzeltin.</translation>
    </message>
    <message>
      <source>The values show that '{east}' is east and '{north}' is north, and are read so.</source>
      <translation>Değerler '{east}' sütununun sağa, '{north}' sütununun yukarı değer olduğunu gösteriyor; öyle okundu.</translation>
    </message>
    <message>
      <source>The values state no unit and are taken as metres, though the positions are not. If they are feet, say so in the header, as in 'dH (ft)'.</source>
      <translation>Değerlerin birimi belirtilmemiş; konumlar metre olmadığı hâlde metre olarak alındılar. Fit iseler bunu başlıkta 'dH (ft)' gibi belirtin.</translation>
    </message>
    <message>
      <source>The variance component of the {side} goes to zero and is held there: the data put all the errors into the other system.</source>
      <translation>{side} sisteminin varyans bileşeni sıfıra gidiyor ve sıfırda tutuldu: veriler tüm hataları diğer sisteme yüklüyor.</translation>
    </message>
    <message>
      <source>The variance components did not settle. Remove the outliers, or switch GROUPS off.</source>
      <translation>Varyans bileşenleri yakınsamadı. Uyuşumsuz ölçüleri çıkarın ya da GROUPS seçeneğini kapatın.</translation>
    </message>
    <message>
      <source>The variance components of the two systems cannot be told apart: {cause}. Use weighted TLS without variance components.</source>
      <translation>İki sistemin varyans bileşenleri ayırt edilemiyor: {cause}. Varyans bileşensiz ağırlıklı TEKK kullanın.</translation>
    </message>
    <message>
      <source>The variance factor compares the residuals with the stated precision. It is near 1 where that precision is right, and near 4 where the errors are twice as large as stated.</source>
      <translation>Varyans faktörü, düzeltmeleri verilen duyarlıkla karşılaştırır. Bu duyarlık doğruysa 1'e, hatalar verilenin iki katıysa 4'e yakındır.</translation>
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
      <source>The velocities add a standard deviation of up to {size:.1f} mm.</source>
      <translation>Hızlar en çok {size:.1f} mm standart sapma ekliyor.</translation>
    </message>
    <message>
      <source>The velocities are in the files' reference frame, {frame}.</source>
      <translation>Hızlar dosyaların referans çerçevesindedir: {frame}.</translation>
    </message>
    <message>
      <source>The velocities in {fields} are not used. {cause}</source>
      <translation>{fields} alanlarındaki hızlar kullanılmadı. {cause}</translation>
    </message>
    <message>
      <source>The velocities need the epoch of the coordinates. Add a field named epoch.</source>
      <translation>Hızlar için koordinatların epoğu gerekir. epoch adlı bir alan ekleyin.</translation>
    </message>
    <message>
      <source>The velocities state no precision, so that of the points stays as it was.</source>
      <translation>Hızların duyarlığı verilmediğinden noktaların duyarlığı değişmedi.</translation>
    </message>
    <message>
      <source>The velocity of {ids} is not significant, but the positions differ by far more than their precision: they went back and forth, or have blunders. Look at the time series in the report, or use the algorithm geotls:analyzeseries.</source>
      <translation>{ids} noktalarının hızı anlamlı değil, ancak konumları duyarlıklarının çok üzerinde değişiyor: noktalar gidip gelmiş ya da kaba hata var. Rapordaki zaman serisine bakın ya da geotls:analyzeseries algoritmasını kullanın.</translation>
    </message>
    <message>
      <source>The vertical factors need the network's position, which the files do not give. The direction in which the vectors are least precise is taken as the vertical. To avoid this guess, add C records and give their CRS.</source>
      <translation>Düşey çarpanlar için ağın konumu gerekir, ancak dosyalarda konum yok. Vektörlerin en az duyarlı olduğu doğrultu düşey sayıldı. Bu varsayımı önlemek için C kayıtları ekleyin ve koordinat sistemlerini verin.</translation>
    </message>
    <message>
      <source>The wanted standard deviation along a line over the one across it, from 0.82 to 1.41. With 1 the criterion is isotropic.</source>
      <translation>Bir doğrultu boyunca istenen standart sapmanın ona dik olana oranı; 0.82 ile 1.41 arasında. 1 ise ölçüt izotroptur.</translation>
    </message>
    <message>
      <source>The warning limit is above the alarm limit at {ids}. Exchange them, or check their units.</source>
      <translation>{ids} noktalarında uyarı sınırı alarm sınırından büyük. Yerlerini değiştirin ya da birimlerini denetleyin.</translation>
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
      <source>The weights were scaled by the best-fit factor λ, which meets the criterion only on average. To meet it everywhere, choose the guarantee: every standard deviation to reach is then {ratio:.2f} times the one below, which takes {effort:.2f} times as much observing.</source>
      <translation>Ağırlıklar, ölçütü yalnız ortalamada sağlayan en iyi uyum çarpanı λ ile ölçeklendi. Ölçütü her yerde sağlamak için güvenceli ölçeklemeyi seçin: o zaman ulaşılacak her standart sapma aşağıdakinin {ratio:.2f} katı olur ve {effort:.2f} kat gözlem gerekir.</translation>
    </message>
    <message>
      <source>The whole drawing is transformed as it is saved, whatever part of it the layer shows.</source>
      <translation>Katman hangi bölümünü gösterirse göstersin, çizimin tamamı kaydedildiği haliyle dönüştürülür.</translation>
    </message>
    <message>
      <source>The whole network. The frame marks the part that the map above shows.</source>
      <translation>Ağın tamamı. Çerçeve, yukarıdaki haritanın gösterdiği bölümdür.</translation>
    </message>
    <message>
      <source>The whole network. The frame marks the part that the other maps show.</source>
      <translation>Ağın tümü. Çerçeve, diğer haritalarda görünen bölümü gösterir.</translation>
    </message>
    <message>
      <source>The whole table is on the next page.</source>
      <translation>Tablonun tümü sonraki sayfadadır.</translation>
    </message>
    <message>
      <source>The workbook is damaged or cut short. Save it again.</source>
      <translation>Çalışma kitabı bozuk ya da yarım kalmış. Yeniden kaydedin.</translation>
    </message>
    <message>
      <source>The worst outlier is left out and the rest is adjusted again, until none is left. Each is named.</source>
      <translation>En kötü uyuşumsuz ölçü çıkarılır ve kalanlar, uyuşumsuz ölçü kalmayana dek yeniden dengelenir. Her biri adıyla bildirilir.</translation>
    </message>
    <message>
      <source>The zenith angle is below 0, so it may be an elevation angle, which counts from the horizon. If it is, call its type or its field elevation_angle.</source>
      <translation>Başucu açısı 0'dan küçük; ufuktan sayılan bir eğim açısı olabilir. Öyleyse türüne ya da alanına elevation_angle adını verin.</translation>
    </message>
    <message>
      <source>The zenith angles are near 0, as of sights straight up. If they are elevation angles, which count from the horizon, call their type or their field elevation_angle.</source>
      <translation>Başucu açıları, dik yukarı bakışlardaki gibi 0'a yakın. Ufuktan sayılan eğim açılarıysa türlerine ya da alanlarına elevation_angle adını verin.</translation>
    </message>
    <message>
      <source>The zenith angles ask for a refraction coefficient of {value:.2f}. Check the heights of instruments and targets, and REDUCTION; then set REFRACTION to that value.</source>
      <translation>Başucu açıları, refraksiyon katsayısının {value:.2f} olmasını gerektiriyor. Alet ve hedef yüksekliklerini ve REDUCTION seçimini denetleyin; sonra REFRACTION için bu değeri verin.</translation>
    </message>
    <message>
      <source>The {count} reference points fail the global congruence test: T = {t:.4f}, critical value {limit:.4f}.</source>
      <translation>{count} referans noktası global eşdeğerlik testini geçemiyor: T = {t:.4f}, kritik değer {limit:.4f}.</translation>
    </message>
    <message>
      <source>The {count} reference points pass the global congruence test: T = {t:.4f}, critical value {limit:.4f}.</source>
      <translation>{count} referans noktası global eşdeğerlik testini geçiyor: T = {t:.4f}, kritik değer {limit:.4f}.</translation>
    </message>
    <message>
      <source>The {shown} most notable of {count} rows; the layer has all.</source>
      <translation>{count} satırın en dikkat çekici {shown} tanesi; tümü katmandadır.</translation>
    </message>
    <message>
      <source>Their ids, separated by commas.</source>
      <translation>Adları, virgülle ayrılmış olarak.</translation>
    </message>
    <message>
      <source>Their names as the list of outliers gives them, or the ids of points, separated by commas.</source>
      <translation>Uyuşumsuzlar listesindeki adları ya da nokta adları, virgülle ayrılmış olarak.</translation>
    </message>
    <message>
      <source>Their names as the list of outliers gives them, separated by commas. A hyphen will do.</source>
      <translation>Uyuşumsuzlar listesindeki adları, virgülle ayrılmış olarak. Kısa çizgi de kullanılabilir.</translation>
    </message>
    <message>
      <source>Their velocities are interpolated by collocation, for the points that have none.</source>
      <translation>Hızı olmayan noktalar için bunların hızları kollokasyonla enterpole edilir.</translation>
    </message>
    <message>
      <source>There are no baselines. Check the layer's filter and selection.</source>
      <translation>Baz yok. Katmanın filtresini ve seçimini denetleyin.</translation>
    </message>
    <message>
      <source>There are no common points: {first} has {ours}, and {second} has {theirs}. Pick the id field of each.</source>
      <translation>Ortak nokta yok: {first} içinde {ours}, {second} içinde {theirs} var. Her birinin nokta adı alanını seçin.</translation>
    </message>
    <message>
      <source>There are no observations. Check the layer's filter and selection.</source>
      <translation>Ölçü yok. Katmanın filtresini ve seçimini denetleyin.</translation>
    </message>
    <message>
      <source>There are no points. Check the layer's filter and selection.</source>
      <translation>Nokta yok. Katmanın filtresini ve seçimini denetleyin.</translation>
    </message>
    <message>
      <source>There are no velocities for {ids}. Add the fields vx vy vz or ve vn vu, or give stations with velocities as VELOCITIES.</source>
      <translation>{ids} noktalarının hızı yok. vx vy vz ya da ve vn vu alanlarını ekleyin veya hızı bilinen noktaları VELOCITIES olarak verin.</translation>
    </message>
    <message>
      <source>There are several epochs a day, so the mean swing with the time of day was taken out.</source>
      <translation>Günde birden çok epok olduğundan günün saatine bağlı ortalama salınım çıkarıldı.</translation>
    </message>
    <message>
      <source>There are too few common points to test for outliers.</source>
      <translation>Ortak noktalar uyuşum testi için çok az.</translation>
    </message>
    <message>
      <source>There are too few epochs between the known steps. Name fewer steps.</source>
      <translation>Bilinen sıçramalar arasında çok az epok var. Daha az sıçrama verin.</translation>
    </message>
    <message>
      <source>There are {dates} dates for {count} rows.</source>
      <translation>{count} satır için {dates} tarih var.</translation>
    </message>
    <message>
      <source>There are {ids} ids for {count} points.</source>
      <translation>{count} nokta için {ids} nokta adı var.</translation>
    </message>
    <message>
      <source>There is a limit for {ids}, but no result. Those points are not watched: check their ids, and that they were surveyed each time.</source>
      <translation>{ids} için sınır var, ancak sonuç yok. Bu noktalar izlenmiyor: adlarını ve her seferinde ölçüldüklerini denetleyin.</translation>
    </message>
    <message>
      <source>There is no field '{field}'. The fields are: {fields}.</source>
      <translation>'{field}' adlı bir alan yok. Var olan alanlar: {fields}.</translation>
    </message>
    <message>
      <source>There is no field of dates. Call it 'date'.</source>
      <translation>Tarih alanı yok. Alanın adını 'tarih' yapın.</translation>
    </message>
    <message>
      <source>There is no field of dates. Pick it, or name it 'date'.</source>
      <translation>Tarih alanı yok. Alanı seçin ya da 'tarih' olarak adlandırın.</translation>
    </message>
    <message>
      <source>There is no field of ids. Call it 'id'.</source>
      <translation>Nokta adlarını içeren bir alan yok. Alanın adını 'nokta' ya da 'id' yapın.</translation>
    </message>
    <message>
      <source>There is no geoid undulation at {ids}. Use a geoid that covers them.</source>
      <translation>{ids} noktalarında jeoit yüksekliği yok. Bunları kapsayan bir jeoit kullanın.</translation>
    </message>
    <message>
      <source>There is no loop and no repeated observation to which the tolerance applies, so nothing was checked against it. TOLERANCE_KM is for levelling, and TOLERANCE_MM for baselines and distances.</source>
      <translation>Hata sınırının uygulanacağı bir lup ya da yinelenen ölçü yok, bu yüzden hiçbir şey denetlenmedi. TOLERANCE_KM nivelman, TOLERANCE_MM bazlar ve uzunluklar içindir.</translation>
    </message>
    <message>
      <source>There is no project to add the layout to. Give OUTPUT a file for the PDF.</source>
      <translation>Düzenin ekleneceği bir proje yok. PDF için OUTPUT olarak bir dosya verin.</translation>
    </message>
    <message>
      <source>There is no project, so USE_IN_PROJECT has no effect.</source>
      <translation>Proje olmadığından USE_IN_PROJECT etkisizdir.</translation>
    </message>
    <message>
      <source>There is no sheet '{sheet}'. The sheets are: {sheets}.</source>
      <translation>'{sheet}' adlı bir sayfa yok. Var olan sayfalar: {sheets}.</translation>
    </message>
    <message>
      <source>There is not enough memory. Split the work into smaller parts.</source>
      <translation>Bellek yetersiz. İşi daha küçük parçalara bölün.</translation>
    </message>
    <message>
      <source>There is nothing to adjust. Give observations, baselines or both.</source>
      <translation>Dengelenecek bir şey yok. Ölçüleri, bazları ya da ikisini birden verin.</translation>
    </message>
    <message>
      <source>There must be at least one point, with one to three coordinates.</source>
      <translation>Bir ile üç arasında koordinatı olan en az bir nokta bulunmalıdır.</translation>
    </message>
    <message>
      <source>There must be one code for each point.</source>
      <translation>Her nokta için bir kod olmalıdır.</translation>
    </message>
    <message>
      <source>These are coordinates in a plane. Set a projected CRS, or none.</source>
      <translation>Bunlar düzlem koordinatları. Projeksiyonlu bir koordinat sistemi belirtin ya da koordinat sistemi vermeyin.</translation>
    </message>
    <message>
      <source>These are the {shown} most notable of {count} points.</source>
      <translation>{count} noktanın en dikkat çekici {shown} tanesi gösterilmiştir.</translation>
    </message>
    <message>
      <source>These campaigns are after AS_OF, and are not used: {names}.</source>
      <translation>Şu kampanyalar AS_OF tarihinden sonra olduğu için kullanılmadı: {names}.</translation>
    </message>
    <message>
      <source>These campaigns have the very same coordinates: {dates}. One survey was probably given twice, which makes velocities too small. Remove the copy.</source>
      <translation>Şu kampanyaların koordinatları tıpatıp aynı: {dates}. Büyük olasılıkla bir ölçme iki kez verilmiş; bu, hızları küçük gösterir. Kopyayı silin.</translation>
    </message>
    <message>
      <source>These common points lie at one place, but their residuals differ by up to {size:.3f} m: {pairs}. No surface passes through both. Exclude one of each pair.</source>
      <translation>Şu ortak noktalar aynı yerde, ama düzeltmeleri {size:.3f} m'ye kadar farklı: {pairs}. İkisinden birden geçen bir yüzey yoktur. Her çiftten birini dışlayın.</translation>
    </message>
    <message>
      <source>These count, wholly or in part, from a later campaign: {ids}.</source>
      <translation>Şu noktaların değerleri, tümüyle ya da kısmen, daha sonraki bir kampanyadan başlar: {ids}.</translation>
    </message>
    <message>
      <source>These files of the folder are not station files (tenv3, txyz2, tenv or .pos), and are left out: {files}.</source>
      <translation>Klasördeki şu dosyalar istasyon dosyası (tenv3, txyz2, tenv veya .pos) değil ve dışarıda bırakıldı: {files}.</translation>
    </message>
    <message>
      <source>These have no date: {names}.</source>
      <translation>Şunların tarihi yok: {names}.</translation>
    </message>
    <message>
      <source>These ids nearly match: {ids}.</source>
      <translation>Şu adlar birbirine çok benziyor: {ids}.</translation>
    </message>
    <message>
      <source>These ids seem to be swapped in one input: {pairs}.</source>
      <translation>Şu adlar girdilerden birinde yer değiştirmiş görünüyor: {pairs}.</translation>
    </message>
    <message>
      <source>These known steps have no epochs on one of their sides, and are not used: {steps}. Check their dates.</source>
      <translation>Şu bilinen sıçramaların bir yanında epok yok; bunlar kullanılmadı: {steps}. Tarihlerini denetleyin.</translation>
    </message>
    <message>
      <source>These levelling lines have no length, so their tolerance is not known: {names}. Fill in the field 'length'.</source>
      <translation>Şu nivelman hatlarının uzunluğu yok, bu yüzden hata sınırları bilinmiyor: {names}. 'length' alanını doldurun.</translation>
    </message>
    <message>
      <source>These lines hold codes, remarks or results, and no observation: {lines}.</source>
      <translation>Şu satırlarda kod, açıklama ya da sonuç var, ölçü yok: {lines}.</translation>
    </message>
    <message>
      <source>These lines hold something that is not read, such as an offset, a reduced sight or a GNSS vector: {lines}. If you need them, export them as plain sights.</source>
      <translation>Şu satırlarda dış merkezli ölçü, indirgenmiş ölçü ya da GNSS vektörü gibi okunmayan kayıtlar var: {lines}. Gerekiyorlarsa yalın ölçü olarak dışa aktarın.</translation>
    </message>
    <message>
      <source>These lines were cancelled in the field: {lines}.</source>
      <translation>Şu satırlar arazide iptal edilmiş: {lines}.</translation>
    </message>
    <message>
      <source>These observations have a sigma of 0.1 m, gon or deg or more: {ids}. A sigma is in the unit of its row: write 0.001 for 1 mm or 1 mgon, and 0.00028 for 1″ beside deg.</source>
      <translation>Şu ölçülerin sigma değeri 0,1 m, gon ya da deg veya daha büyük: {ids}. sigma, kendi satırının birimindedir: 1 mm ya da 1 mgon için 0.001, deg ile 1″ için 0.00028 yazın.</translation>
    </message>
    <message>
      <source>These observations only check each other, so the test cannot say which is wrong: {ids}. Measure one of them again.</source>
      <translation>Şu ölçüler yalnız birbirini denetlediğinden test hangisinin yanlış olduğunu söyleyemez: {ids}. Birini yeniden ölçün.</translation>
    </message>
    <message>
      <source>These outliers are mostly in height, and with no stated precision the test takes heights to be as good as the plane. If they are not, give the standard deviations.</source>
      <translation>Bu uyuşumsuzluklar çoğunlukla yükseklikte; duyarlık verilmediğinde test, yükseklikleri yatay konum kadar iyi sayar. Öyle değilse standart sapmaları verin.</translation>
    </message>
    <message>
      <source>These plane parameters put all points on one line. Check their order.</source>
      <translation>Bu düzlem parametreleri tüm noktaları tek bir doğruya taşıyor. Sıralarını denetleyin.</translation>
    </message>
    <message>
      <source>These plane parameters stretch the points by up to {scale:.6g} times, so they seem to be in another order. Of four, the shifts are the last two; of six, the third and the sixth.</source>
      <translation>Bu düzlem parametreleri uzunlukları {scale:.6g} katına kadar büyütüyor; sıraları farklı olmalı. Dört parametrede ötelemeler son iki sayıdır; altı parametrede üçüncü ve altıncı sayıdır.</translation>
    </message>
    <message>
      <source>These points drifted by over ten times their scatter: {ids}. The series cannot yet tell that from slow noise, so they are not called moved. Do not take them as at rest: look at their series, and compare the first survey with the last.</source>
      <translation>Şu noktalar saçılımlarının on katından fazla kaydı: {ids}. Seri bunu henüz yavaş gürültüden ayıramadığı için hareket etmiş sayılmadılar. Onları durağan kabul etmeyin: serilerine bakın ve ilk ölçmeyi sonuncusuyla karşılaştırın.</translation>
    </message>
    <message>
      <source>These points ended far from where they began, but too unevenly for a velocity to be significant: {ids}. Look at their series: they may move in episodes.</source>
      <translation>Şu noktalar başladıkları yerden çok uzaklaştı, ama hızları anlamlı çıkmayacak kadar düzensiz biçimde: {ids}. Serilerine bakın: dönem dönem hareket ediyor olabilirler.</translation>
    </message>
    <message>
      <source>These points have changed places: {ids}. Their ids are probably swapped in one survey, and then their movement is false. Correct the ids.</source>
      <translation>Şu noktalar birbirinin yerine geçmiş: {ids}. Büyük olasılıkla bir ölçmede adları karışmış; öyleyse hareketleri gerçek değildir. Nokta adlarını düzeltin.</translation>
    </message>
    <message>
      <source>These points have moved, and have no limit to say whether that matters: {ids}. Give them limits in the list of points, or set ALARM_LIMIT.</source>
      <translation>Şu noktalar hareket etti, ancak bunun önemli olup olmadığını gösterecek bir sınırları yok: {ids}. Nokta listesinde sınırlarını verin ya da ALARM_LIMIT değerini girin.</translation>
    </message>
    <message>
      <source>These points were measured more than once, up to {mm:.0f} mm apart, and their means are used: {ids}. If they are of different surveys, split the file.</source>
      <translation>Şu noktalar birden çok kez, en çok {mm:.0f} mm farkla ölçülmüş; ortalamaları kullanıldı: {ids}. Farklı periyotlara aitlerse dosyayı bölün.</translation>
    </message>
    <message>
      <source>These reference points do not agree with the others, and were left out of the datum: {ids}. Inspect their marks, and take them off the list if they have moved.</source>
      <translation>Şu referans noktaları ötekilerle uyuşmuyor ve datumdan çıkarıldı: {ids}. Tesislerini inceleyin; hareket etmişlerse listeden çıkarın.</translation>
    </message>
    <message>
      <source>These reference points do not agree with the others, and were not relied on: {ids}.</source>
      <translation>Şu referans noktaları diğerleriyle uyuşmuyor ve bunlara dayanılmadı: {ids}.</translation>
    </message>
    <message>
      <source>These reference points do not hold still in the coordinates as they are: {ids}. If the instrument drifts, choose a datum that takes that out.</source>
      <translation>Şu referans noktaları, olduğu gibi alınan koordinatlarda yerinde durmuyor: {ids}. Alet kayıyorsa bunu gideren bir datum seçin.</translation>
    </message>
    <message>
      <source>These reference points do not hold still, and were left out of the datum: {ids}. Their movement is in the results, like that of any other point.</source>
      <translation>Şu referans noktaları yerinde durmuyor ve datumun dışında bırakıldı: {ids}. Hareketleri, diğer noktalarınki gibi sonuçlarda yer alır.</translation>
    </message>
    <message>
      <source>These reference points have moved, and stay out of the datum: {ids}. Inspect their marks. Enter the event 'reset' for one that is firm again, or else 'retired'.</source>
      <translation>Şu referans noktaları hareket etti ve artık datuma alınmıyor: {ids}. Tesislerini inceleyin. Yeniden sağlamlaşan için 'sıfırlandı', ötekiler için 'iptal' olayını girin.</translation>
    </message>
    <message>
      <source>These series have few epochs or none in the newest {days:g} days, so their latest velocity is not today's: {ids}.</source>
      <translation>Şu serilerin en yeni {days:g} günde epoğu az ya da hiç yok; bu yüzden son hızları bugünkü hız değildir: {ids}.</translation>
    </message>
    <message>
      <source>These stations are set up only once, so nothing would show a wrong antenna height there: {ids}. Set OCCUPATIONS to 2.</source>
      <translation>Şu noktalara yalnız bir kez alet kuruluyor; yanlış bir anten yüksekliği fark edilmez: {ids}. OCCUPATIONS değerini 2 yapın.</translation>
    </message>
    <message>
      <source>These tenv files have no positions, unlike the other files, and are left out: {files}. Fetch them as tenv3, or give them a folder of their own.</source>
      <translation>Şu tenv dosyalarında, öteki dosyaların aksine, konum yok; dışarıda bırakıldılar: {files}. Bunları tenv3 olarak indirin veya ayrı bir klasöre koyun.</translation>
    </message>
    <message>
      <source>These types are checked too little to estimate their precision, and keep the stated one wholly or in part: {types}. Make sure that it is realistic.</source>
      <translation>Şu ölçü türleri, duyarlıkları kestirilemeyecek kadar az denetleniyor ve verilen duyarlığı tümüyle ya da kısmen koruyor: {types}. Bunun gerçekçi olduğundan emin olun.</translation>
    </message>
    <message>
      <source>They are probably other marks, or in another system, and then these differences are no movement. Set ZERO to the first campaign with the new marks, or leave the heights or the plane out with DIMENSION. If the survey is that rough, state its precision.</source>
      <translation>Büyük olasılıkla başka tesisler ölçülmüş ya da başka bir sistem kullanılmıştır; o durumda bu farklar hareket değildir. ZERO değerini yeni tesislerin ilk kampanyası yapın ya da DIMENSION ile yükseklikleri veya yatay konumu dışarıda bırakın. Ölçü gerçekten bu kadar kabaysa duyarlığını belirtin.</translation>
    </message>
    <message>
      <source>They can move together against the rest. They lack a tie to it: two common points, or one and an angle, or control of their own.</source>
      <translation>Bu noktalar ağın geri kalanına göre birlikte oynayabiliyor. Ağa bağlantıları eksik: iki ortak nokta, bir ortak nokta ile bir açı ya da kendi dayanak noktaları gerekir.</translation>
    </message>
    <message>
      <source>They have the same date. Give each campaign its own day, or begin a spare one's name with _.</source>
      <translation>Tarihleri aynı. Her kampanyaya kendi gününü verin ya da fazla olanın adının başına _ koyun.</translation>
    </message>
    <message>
      <source>Thin-plate spline</source>
      <translation>İnce levha spline</translation>
    </message>
    <message>
      <source>This GSI record is damaged or cut short. Correct it, or export it again.</source>
      <translation>Bu GSI kaydı bozuk ya da yarım kalmış. Düzeltin ya da yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>This LandXML file has no points (CgPoint). Export it again with them.</source>
      <translation>Bu LandXML dosyasında nokta (CgPoint) yok. Noktalarla birlikte yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>This Leica GSI file has no coordinates (words 81 to 86).</source>
      <translation>Bu Leica GSI dosyasında koordinat (81–86 numaralı sözcükler) yok.</translation>
    </message>
    <message>
      <source>This Leica GSI file holds observations, not coordinates. Read it with 'Import observations'.</source>
      <translation>Bu Leica GSI dosyası koordinat değil, ölçü içeriyor. 'Ölçüleri içe aktar' aracıyla okuyun.</translation>
    </message>
    <message>
      <source>This campaign</source>
      <translation>Bu kampanya</translation>
    </message>
    <message>
      <source>This campaign needs a look.</source>
      <translation>Bu kampanyanın incelenmesi gerekiyor.</translation>
    </message>
    <message>
      <source>This covariance is geocentric, so the points need a CRS. Set it.</source>
      <translation>Bu kovaryans yer merkezli olduğundan noktaların bir koordinat sistemi olmalı. Koordinat sistemini belirtin.</translation>
    </message>
    <message>
      <source>This file holds observations, and no coordinates. Read it with 'Import observations'.</source>
      <translation>Bu dosyada ölçü var, koordinat yok. Dosyayı 'Ölçüleri içe aktar' ile okuyun.</translation>
    </message>
    <message>
      <source>This file holds one survey. Give a table with a row per point and date.</source>
      <translation>Bu dosya tek bir ölçme içeriyor. Her nokta ve tarih için bir satırı olan bir tablo verin.</translation>
    </message>
    <message>
      <source>This folder is for a later version of GeoTLS. Update the plugin.</source>
      <translation>Bu klasör GeoTLS'nin daha yeni bir sürümü için hazırlanmış. Eklentiyi güncelleyin.</translation>
    </message>
    <message>
      <source>This input cannot take a file in the format {format}. {advice}</source>
      <translation>Bu girdiye {format} biçiminde dosya verilemez. {advice}</translation>
    </message>
    <message>
      <source>This is neither a folder nor a station file.</source>
      <translation>Bu ne bir klasör ne de bir istasyon dosyası.</translation>
    </message>
    <message>
      <source>This is no DXF that can be read. Save the drawing as an ASCII DXF.</source>
      <translation>Bu, okunabilen bir DXF değil. Çizimi metin biçiminde (ASCII) DXF olarak kaydedin.</translation>
    </message>
    <message>
      <source>This is not a GeoTLS transformation file.</source>
      <translation>Bu bir GeoTLS dönüşüm dosyası değil.</translation>
    </message>
    <message>
      <source>This is not a modified Julian day. Correct it.</source>
      <translation>Bu bir değiştirilmiş Jülyen günü (MJD) değil. Düzeltin.</translation>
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
      <source>This line has no End-Line, so the file may be cut short. Check the line's last point.</source>
      <translation>Bu hattın End-Line kaydı yok; dosya yarım kalmış olabilir. Hattın son noktasını denetleyin.</translation>
    </message>
    <message>
      <source>This needs GDAL's Python package, which comes with QGIS. Install it.</source>
      <translation>Bunun için GDAL'ın Python paketi gerekir; QGIS ile birlikte gelir. Paketi kurun.</translation>
    </message>
    <message>
      <source>This reading has no backsight before it. Write each reading in the row of the point on which the staff stood, or give each setup a row with the fields from and to.</source>
      <translation>Bu okumadan önce geri okuma yok. Her okumayı miranın tutulduğu noktanın satırına yazın ya da her kuruluma from ve to alanları olan bir satır verin.</translation>
    </message>
    <message>
      <source>This record cannot be read.</source>
      <translation>Bu kayıt okunamıyor.</translation>
    </message>
    <message>
      <source>This setup lacks its backsight or its foresight, and is left out.</source>
      <translation>Bu kurulumun geri ya da ileri okuması eksik; kurulum dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>This target has no readings, so the file may be cut short. Copy or export it again.</source>
      <translation>Bu noktanın okumaları yok; dosya yarım kalmış olabilir. Yeniden kopyalayın ya da dışa aktarın.</translation>
    </message>
    <message>
      <source>This {format} record is damaged or cut short. Correct it, or export it again.</source>
      <translation>Bu {format} kaydı bozuk ya da yarım kalmış. Düzeltin ya da yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>Three shifts in metres, three rotations in arc-seconds, and the scale in ppm. In 'Apply transformation' they repeat this result to 0.1 mm.</source>
      <translation>Metre biriminde üç öteleme, derece saniyesi biriminde üç dönüklük ve ppm biriminde ölçek. 'Dönüşümü uygula' aracında bu sonucu 0,1 mm içinde yeniden verirler.</translation>
    </message>
    <message>
      <source>Tilt about the east axis (″)</source>
      <translation>Doğu ekseni çevresinde eğiklik (″)</translation>
    </message>
    <message>
      <source>Tilt about the north axis (″)</source>
      <translation>Kuzey ekseni çevresinde eğiklik (″)</translation>
    </message>
    <message>
      <source>Tilt in all (µrad)</source>
      <translation>Toplam eğiklik (µrad)</translation>
    </message>
    <message>
      <source>Tilt that the datum took up (µrad)</source>
      <translation>Datumun giderdiği eğiklik (µrad)</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Saat</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Başlık</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Bitiş</translation>
    </message>
    <message>
      <source>To check</source>
      <translation>Denetlenmeli</translation>
    </message>
    <message>
      <source>To make the grid the project's transformation from {source} to {target}, run this again with USE_IN_PROJECT; it then appears under Project, Properties, Transformations. For one layer, give the pipeline to 'Reproject layer' as its coordinate operation.</source>
      <translation>Gridi projenin {source} sisteminden {target} sistemine dönüşümü yapmak için bu aracı USE_IN_PROJECT ile yeniden çalıştırın; grid o zaman Proje, Özellikler, Dönüşümler altında görünür. Tek bir katman için işlem zincirini, QGIS'in katmanı yeniden projeksiyonlama aracına koordinat işlemi olarak verin.</translation>
    </message>
    <message>
      <source>To repeat an earlier report. By default the latest.</source>
      <translation>Eski bir raporu yinelemek için. Varsayılan en son kampanyadır.</translation>
    </message>
    <message>
      <source>To sea level, the input's heights are ellipsoidal and N is taken off them. N comes from the undulation, the geoid raster, or a transformation file of heights alone.</source>
      <translation>Ortometrik seçilirse girdinin yükseklikleri elipsoit yüksekliğidir ve bunlardan N çıkarılır. N; jeoit yüksekliğinden, jeoit rasterinden ya da yalnız yükseklik içeren bir dönüşüm dosyasından alınır.</translation>
    </message>
    <message>
      <source>To the right of the profile</source>
      <translation>Profilin sağına</translation>
    </message>
    <message>
      <source>To type as PARAMETERS</source>
      <translation>'Dönüşümü uygula' aracına yazılacak biçim (PARAMETERS)</translation>
    </message>
    <message>
      <source>To type as PLANE_PARAMETERS</source>
      <translation>'Dönüşümü uygula' aracına yazılacak biçim (PLANE_PARAMETERS)</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Hata sınırı</translation>
    </message>
    <message>
      <source>Tolerance of levelling (mm per √km)</source>
      <translation>Nivelman hata sınırı (√km başına mm)</translation>
    </message>
    <message>
      <source>Tolerance, constant part (mm)</source>
      <translation>Hata sınırı, sabit kısım (mm)</translation>
    </message>
    <message>
      <source>Tolerance, part by length (ppm)</source>
      <translation>Hata sınırı, uzunluğa bağlı kısım (ppm)</translation>
    </message>
    <message>
      <source>Tolerances</source>
      <translation>Hata sınırları</translation>
    </message>
    <message>
      <source>Too few common points: a surface needs at least {least} at different places, and has {count} ({ids}). Add points, or choose no interpolation.</source>
      <translation>Ortak nokta çok az: yüzey için farklı yerlerde en az {least} nokta gerekir, ama {count} nokta var ({ids}). Nokta ekleyin ya da enterpolasyon yapmayın.</translation>
    </message>
    <message>
      <source>Too few common points: the model '{model}' needs at least {least}, and has {count} ({ids}). Add points, or choose a simpler model.</source>
      <translation>Ortak nokta yetersiz: '{model}' modeli için en az {least} nokta gerekir, {count} nokta var ({ids}). Nokta ekleyin ya da daha basit bir model seçin.</translation>
    </message>
    <message>
      <source>Too short a series to tell whether it speeds up: {ids}.</source>
      <translation>Seri, hızlanma olup olmadığını söylemek için çok kısa: {ids}.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Toplam</translation>
    </message>
    <message>
      <source>Total displacement</source>
      <translation>Toplam yer değiştirme</translation>
    </message>
    <message>
      <source>Total station, level and GNSS in one adjustment (simulated)</source>
      <translation>Total station, nivo ve GNSS tek dengelemede (benzetim)</translation>
    </message>
    <message>
      <source>Total velocity</source>
      <translation>Toplam hız</translation>
    </message>
    <message>
      <source>Transform coordinates and maps</source>
      <translation>Koordinatları ve paftaları dönüştür</translation>
    </message>
    <message>
      <source>Transform from the target back to the source, by the exact inverse.</source>
      <translation>Kesin ters dönüşümle hedef sistemden başlangıç sistemine geri dönüştür.</translation>
    </message>
    <message>
      <source>Transform raster</source>
      <translation>Raster dönüştür</translation>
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
      <source>Transformed raster</source>
      <translation>Dönüştürülmüş raster</translation>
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
      <source>Turn about the vertical (″)</source>
      <translation>Düşey eksen çevresinde dönüklük (″)</translation>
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
      <source>Two campaigns of these {count} baselines detect a movement of {movement:g} mm in {power:.0f} % of cases at the weakest station, {id}, and more often at the others.</source>
      <translation>Bu {count} bazla yapılan iki kampanya, {movement:g} mm'lik bir hareketi en zayıf nokta olan {id} noktasında %{power:.0f} olasılıkla, diğerlerinde daha yüksek olasılıkla belirler.</translation>
    </message>
    <message>
      <source>Two lists with the same ids are enough. The datum, the precision and the stable points are chosen from the data, and the report says why. Each point gets the probability that it moved, and a classical test against its own covariance.</source>
      <translation>Nokta adları aynı olan iki liste yeterlidir. Datum, duyarlık ve durağan noktalar verilerden seçilir; rapor nedenini açıklar. Her nokta için hareket olasılığı ve kendi kovaryansına göre klasik bir test verilir.</translation>
    </message>
    <message>
      <source>Two outputs go to {name}: {first} and {second}. Give each its own file or table.</source>
      <translation>İki çıktı {name} hedefine gidiyor: {first} ve {second}. Her birine ayrı bir dosya ya da tablo verin.</translation>
    </message>
    <message>
      <source>Two such surveys find a movement of {mdd} mm in 80 % of cases at the weakest monitored point, {id}.</source>
      <translation>Böyle iki periyot, izlenen en zayıf nokta olan {id} noktasında {mdd} mm'lik hareketi %80 olasılıkla bulur.</translation>
    </message>
    <message>
      <source>Two years of a robotic total station on a landslide (simulated)</source>
      <translation>Bir heyelanda iki yıllık robotik total station ölçüleri (simülasyon)</translation>
    </message>
    <message>
      <source>Two-face error</source>
      <translation>İki durum hatası</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>U,m with stepwise removal</source>
      <translation>Adım adım çıkarmalı U,m çözümü</translation>
    </message>
    <message>
      <source>Under a point's id is its movement in mm, if that is sure: horizontally, and down ↓ or up ↑.</source>
      <translation>Hareketi kesin olan noktanın adının altında hareketi mm olarak yazılıdır: yatay, ve çökme ↓ ya da yükselme ↑.</translation>
    </message>
    <message>
      <source>Under {years:g} years, a series is too short to tell an annual swing from a velocity: {ids}. No seasonal terms were fitted, so a season may show as movement. If the site has none, set SEASONAL to never.</source>
      <translation>{years:g} yıldan kısa bir seride yıllık salınım hızdan ayırt edilemez: {ids}. Mevsimsel terimler kestirilmedi; bu yüzden mevsim etkisi hareket gibi görünebilir. Sahada böyle bir etki yoksa SEASONAL için 'Hiçbir zaman' seçin.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Birim</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Düşey</translation>
    </message>
    <message>
      <source>Use as the project's transformation</source>
      <translation>Projenin dönüşümü olarak kullan</translation>
    </message>
    <message>
      <source>Use no station as weighted control</source>
      <translation>Hiçbir noktayı ağırlıklı dayanak olarak kullanma</translation>
    </message>
    <message>
      <source>Used in the fit</source>
      <translation>Kestirimde kullanıldı</translation>
    </message>
    <message>
      <source>VELOCITIES move the points to another epoch. Give that as TARGET_EPOCH.</source>
      <translation>VELOCITIES, noktaları başka bir epoğa kaydırır. Bu epoğu TARGET_EPOCH olarak verin.</translation>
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
      <source>Variance scales are applied, and records marked as ignored are left out. Vectors are in metres and covariances in m², along the geocentric axes. Where the files give the times, baselines that were observed together get the same session.</source>
      <translation>Varyans ölçekleri uygulanır ve yok sayılacak diye işaretli kayıtlar dışarıda bırakılır. Vektörler metre, kovaryanslar m² cinsinden ve yer merkezli eksenler boyuncadır. Dosyalarda zamanlar varsa birlikte ölçülen bazlar aynı oturumu alır.</translation>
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
      <source>Velocities need three numbers for each point.</source>
      <translation>Hızlar için her noktada üç sayı gerekir.</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Hız</translation>
    </message>
    <message>
      <source>Velocity since</source>
      <translation>Hızın başlangıcı</translation>
    </message>
    <message>
      <source>Vertical movement in {unit}. A triangle points down for settlement and up for heave, and is larger for a larger movement.</source>
      <translation>{unit} cinsinden düşey hareket. Üçgen çökmede aşağıyı, yükselmede yukarıyı gösterir ve hareket büyüdükçe büyür.</translation>
    </message>
    <message>
      <source>Vertical movement with {level:g} % confidence intervals. Diamonds are points that moved up or down.</source>
      <translation>%{level:g} güven aralıklarıyla düşey hareket. Eşkenar dörtgenler, yükselen ya da çöken noktalardır.</translation>
    </message>
    <message>
      <source>WINDOW is so long that no point is in two campaigns. Make it shorter than their intervals, or use the algorithm geotls:analyzeseries for continuous monitoring.</source>
      <translation>WINDOW o kadar uzun ki iki kampanyada birden bulunan nokta kalmıyor. Bunu kampanyalar arasındaki süreden kısa tutun ya da sürekli izleme için geotls:analyzeseries algoritmasını kullanın.</translation>
    </message>
    <message>
      <source>WINDOW must be 0 or more days, but is {value}.</source>
      <translation>WINDOW en az 0 gün olmalıdır; verilen değer {value}.</translation>
    </message>
    <message>
      <source>WINDOW must be a number of days, 0 or more, but is {value}.</source>
      <translation>WINDOW, 0 ya da daha büyük bir gün sayısı olmalıdır, ama {value} verilmiş.</translation>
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
      <source>Wanted standard deviation</source>
      <translation>İstenen standart sapma</translation>
    </message>
    <message>
      <source>Wanted standard deviation over 1 km (m)</source>
      <translation>1 km'de istenen standart sapma (m)</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Uyarı</translation>
    </message>
    <message>
      <source>Warning at {ids}.</source>
      <translation>Uyarı: {ids}.</translation>
    </message>
    <message>
      <source>Warning limit</source>
      <translation>Uyarı sınırı</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Uyarılar</translation>
    </message>
    <message>
      <source>Warnings, one a line; empty if there is none</source>
      <translation>Uyarılar, her satırda bir tane; uyarı yoksa boş</translation>
    </message>
    <message>
      <source>Was over its limit of {limit} when its velocity was last known.</source>
      <translation>Bilinen son hızı {limit} sınırının üzerindeydi.</translation>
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
      <source>Weighted control needs the precision of both x and y.</source>
      <translation>Ağırlıklı dayanak noktaları için hem Sağa (Y) hem Yukarı (X) duyarlığı gerekir.</translation>
    </message>
    <message>
      <source>Weighted control: {ids}.</source>
      <translation>Ağırlıklı dayanak noktaları: {ids}.</translation>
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
      <source>What a planned network will detect</source>
      <translation>Planlanan bir ağ neyi belirleyebilir</translation>
    </message>
    <message>
      <source>What changed since {date}</source>
      <translation>{date} tarihinden bu yana değişenler</translation>
    </message>
    <message>
      <source>What is allowed follows from the lines' precision and the significance level.</source>
      <translation>Hata sınırı, hatların duyarlığından ve yanılma olasılığından hesaplanır.</translation>
    </message>
    <message>
      <source>What may differ between the cycles</source>
      <translation>Turlar arasında ne değişebilir</translation>
    </message>
    <message>
      <source>What may differ between the epochs</source>
      <translation>Periyotlar arasında ne değişebilir</translation>
    </message>
    <message>
      <source>What needs attention</source>
      <translation>Dikkat gerektirenler</translation>
    </message>
    <message>
      <source>What one observation reaches. With it, the plan says how often to observe each baseline.</source>
      <translation>Tek ölçünün ulaştığı duyarlık. Verilirse plan her bazın kaç kez ölçüleceğini söyler.</translation>
    </message>
    <message>
      <source>What was chosen, and why</source>
      <translation>Ne seçildi ve neden</translation>
    </message>
    <message>
      <source>What z is after a geoid: ellipsoidal or orthometric</source>
      <translation>Jeoitten sonra z'nin türü: ellipsoidal (elipsoit) ya da orthometric (ortometrik)</translation>
    </message>
    <message>
      <source>Where it differs from that of the other coordinates. With GNSS it is about twice as large.</source>
      <translation>Diğer koordinatlarınkinden farklıysa. GNSS'te yaklaşık iki kat büyüktür.</translation>
    </message>
    <message>
      <source>Where only some points have a height or a position: the results that OUTPUT has no place for.</source>
      <translation>Yalnız bazı noktaların yüksekliği ya da konumu varsa: OUTPUT içinde yeri olmayan sonuçlar.</translation>
    </message>
    <message>
      <source>Where the span allows</source>
      <translation>Süre yetiyorsa</translation>
    </message>
    <message>
      <source>Which coordinates to use. By default as many as all inputs have; a z that is 0 everywhere does not count.</source>
      <translation>Hangi koordinatların kullanılacağı. Varsayılan, tüm girdilerde bulunanlardır; her yerde 0 olan z sayılmaz.</translation>
    </message>
    <message>
      <source>White noise</source>
      <translation>Beyaz gürültü</translation>
    </message>
    <message>
      <source>Who signs. By default the author in the QGIS project's metadata.</source>
      <translation>İmzalayan kişi. Varsayılan olarak QGIS projesinin üst verisindeki yazar.</translation>
    </message>
    <message>
      <source>With 0 there is no limit.</source>
      <translation>0 verilirse sınır yoktur.</translation>
    </message>
    <message>
      <source>With 2, every station is occupied in two sessions, so that a wrong antenna height shows.</source>
      <translation>2 verilirse her noktaya iki oturumda kurulur; böylece yanlış bir anten yüksekliği ortaya çıkar.</translation>
    </message>
    <message>
      <source>With a geoid or its height, the stations' heights are above sea level. With neither, the geoid's tilt is estimated where the observations show it. Rows with no sigma get the instruments' precision, which is among the advanced parameters.</source>
      <translation>Jeoit ya da jeoit yüksekliği verilirse noktaların yükseklikleri ortometriktir. İkisi de yoksa jeoidin eğimi, ölçülerin gösterdiği yerde kestirilir. Sigması olmayan satırlar, gelişmiş parametreler arasındaki alet duyarlığını alır.</translation>
    </message>
    <message>
      <source>With a geoid, the control's heights are taken as above sea level, but they fit far better as heights above the ellipsoid. If that is what they are, name their field h_ell.</source>
      <translation>Jeoit verildiğinde kontrol noktalarının yükseklikleri ortometrik kabul edilir, ancak elipsoit yüksekliği olarak çok daha iyi uyuyorlar. Öyle iseler alanlarını h_ell olarak adlandırın.</translation>
    </message>
    <message>
      <source>With an equivalence value of at most 1, no function of the coordinates is less precise than wanted.</source>
      <translation>Eşdeğerlik değeri en çok 1 ise koordinatların hiçbir fonksiyonu istenenden daha az duyarlı değildir.</translation>
    </message>
    <message>
      <source>With fewer than {least} epochs, a series is too short to find spikes and steps, and its noise is poorly known: {ids}. For a few campaigns of known precision, use 'Estimate velocities'.</source>
      <translation>{least} epoktan az olan bir seri, aykırı değer ve sıçrama bulmak için çok kısadır ve gürültüsü iyi bilinmez: {ids}. Duyarlığı bilinen birkaç kampanya için 'Hızları kestir' aracını kullanın.</translation>
    </message>
    <message>
      <source>With no fixed station and no control that has a precision, the network is free. Each baseline is tested for a blunder. For a deformation analysis, adjust each campaign freely and pass on the points and the covariance file. Lengths are metres.</source>
      <translation>Sabit nokta ve duyarlığı olan dayanak noktası yoksa ağ serbesttir. Her baz kaba hataya karşı test edilir. Deformasyon analizi için her kampanyayı serbest dengeleyin; noktaları ve kovaryans dosyasını analize verin. Uzunluklar metredir.</translation>
    </message>
    <message>
      <source>With no ids, the first {count} points of each input are matched by row. If an earlier point is missing from one, the wrong points are paired. Give the points ids.</source>
      <translation>Nokta adı olmadığından her girdinin ilk {count} noktası satır sırasına göre eşlendi. Birinde daha önceki bir nokta eksikse yanlış noktalar eşlenir. Noktalara ad verin.</translation>
    </message>
    <message>
      <source>With no ids, the points are matched by row.</source>
      <translation>Nokta adı olmadığından noktalar satır sırasına göre eşlendi.</translation>
    </message>
    <message>
      <source>With no map projection, the coordinates are true to scale at the height {height:.1f} m.</source>
      <translation>Harita projeksiyonu olmadığından koordinatlar {height:.1f} m yükseklikte gerçek ölçeğindedir.</translation>
    </message>
    <message>
      <source>With no positions, the datum can only be a shift.</source>
      <translation>Konumlar olmadan datum yalnızca bir öteleme olabilir.</translation>
    </message>
    <message>
      <source>With no redundancy and no stated precision, the transformed points have no covariance. Add a common point, or do not ask for COVARIANCE.</source>
      <translation>Fazla ölçü ve verilmiş duyarlık olmadığından dönüştürülmüş noktaların kovaryansı yok. Bir ortak nokta ekleyin ya da COVARIANCE çıktısını istemeyin.</translation>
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
      <source>With so many points, their correlations are left out of the detectable movement.</source>
      <translation>Nokta sayısı çok olduğundan, belirlenebilir harekette noktalar arasındaki korelasyonlar hesaba katılmadı.</translation>
    </message>
    <message>
      <source>With ten or more common points, add a row for each interpolation of the residuals.</source>
      <translation>On ya da daha çok ortak nokta varsa düzeltmelerin her enterpolasyonu için bir satır ekler.</translation>
    </message>
    <message>
      <source>With the surface, a point is predicted from the others to {rms:.1f} mm (r.m.s.). The PROJ string is empty, since none can hold a surface: use 'Export grid'.</source>
      <translation>Yüzeyle bir nokta diğerlerinden {rms:.1f} mm karesel ortalama hatayla kestiriliyor. Hiçbir PROJ tanımı yüzey taşıyamadığından tanım boştur: 'Gridi dışa aktar' aracını kullanın.</translation>
    </message>
    <message>
      <source>With their repeats, that takes {total} observations.</source>
      <translation>Tekrarlarıyla birlikte bu, {total} ölçü demektir.</translation>
    </message>
    <message>
      <source>With these factors applied, the global test passes by construction.</source>
      <translation>Bu çarpanlar uygulandığında global test zorunlu olarak geçer.</translation>
    </message>
    <message>
      <source>With these receivers one observation is not enough for {count} of the {total} baselines ({ids}): they need up to {most}, and the plan {sum} in all. Observe them as often as the field 'repeats' says, or ask for less.</source>
      <translation>Bu alıcılarla {total} bazdan {count} tanesi ({ids}) için tek ölçü yetmiyor: bunlar için en çok {most}, planın tümü için toplam {sum} ölçü gerekir. Bazları 'repeats' alanında yazan sayıda ölçün ya da daha düşük bir duyarlık isteyin.</translation>
    </message>
    <message>
      <source>With x east and y north. Four numbers a,b,c,d: x′ = a·x − b·y + c, y′ = b·x + a·y + d. Six numbers: x′ = a·x + b·y + c, y′ = d·x + e·y + f.</source>
      <translation>Burada x Sağa (Y), y Yukarı (X) değeridir. Dört sayı a,b,c,d: x′ = a·x − b·y + c, y′ = b·x + a·y + d. Altı sayı: x′ = a·x + b·y + c, y′ = d·x + e·y + f.</translation>
    </message>
    <message>
      <source>Within limits</source>
      <translation>Sınırlar içinde</translation>
    </message>
    <message>
      <source>Within one campaign, the measurements of {ids} disagree, and were averaged all the same. Check them, or shorten WINDOW if the days are in different datums.</source>
      <translation>Aynı kampanya içinde {ids} noktalarının ölçüleri uyuşmuyor; yine de ortalamaları alındı. Bunları denetleyin ya da günler farklı datumlardaysa WINDOW değerini küçültün.</translation>
    </message>
    <message>
      <source>Within the measuring error</source>
      <translation>Ölçü hatası içinde</translation>
    </message>
    <message>
      <source>Without any one of {ids}, the other points do not determine the transformation. So a part of each is unchecked, as the heights of three points are: an error there goes unnoticed, and is not in the standard deviations. Add a common point.</source>
      <translation>{ids} noktalarından herhangi biri olmadan diğer noktalar dönüşümü belirleyemiyor. Bu yüzden, üç noktanın yüksekliklerinde olduğu gibi, her birinin bir bölümü denetimsizdir: oradaki bir hata fark edilmez ve standart sapmalara yansımaz. Bir ortak nokta ekleyin.</translation>
    </message>
    <message>
      <source>Without {ids} the test passes.</source>
      <translation>{ids} olmadan test geçiyor.</translation>
    </message>
    <message>
      <source>Write NAME = value, or begin the line with #.</source>
      <translation>AD = değer biçiminde yazın ya da satırın başına # koyun.</translation>
    </message>
    <message>
      <source>Write text in single quotes.</source>
      <translation>Metni tek tırnak içinde yazın.</translation>
    </message>
    <message>
      <source>Writes an estimated transformation as a grid that QGIS, PROJ and other programs can use.</source>
      <translation>Kestirilmiş bir dönüşümü QGIS'in, PROJ'un ve başka programların kullanabileceği bir grid olarak yazar.</translation>
    </message>
    <message>
      <source>Writes points as a list for staking out, or for Netcad.</source>
      <translation>Noktaları aplikasyon ya da Netcad için liste olarak yazar.</translation>
    </message>
    <message>
      <source>Wrong points are named, several at once too. Where the residuals are distortion, a surface can interpolate them.</source>
      <translation>Yanlış noktalar, birkaçı bir arada olsa da belirtilir. Düzeltmeler distorsiyonsa bir yüzeyle enterpole edilebilir.</translation>
    </message>
    <message>
      <source>Your limit for the misclosure of a loop, and for the difference between repeated observations.</source>
      <translation>Lup kapanması ve yinelenen ölçüler arasındaki fark için sizin sınırınız.</translation>
    </message>
    <message>
      <source>Zenith angles</source>
      <translation>Başucu açıları</translation>
    </message>
    <message>
      <source>Zenith angles: σ (mgon)</source>
      <translation>Başucu açıları: σ (mgon)</translation>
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
      <source>all</source>
      <translation>tümü</translation>
    </message>
    <message>
      <source>arcs, circles and curves that became polylines</source>
      <translation>çoklu çizgiye çevrilen yay, çember ve eğriler</translation>
    </message>
    <message>
      <source>blocks that were taken apart</source>
      <translation>parçalarına ayrılan bloklar</translation>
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
      <source>collocation</source>
      <translation>kollokasyon</translation>
    </message>
    <message>
      <source>continuous monitoring, time series, velocity, permanent GNSS, robotic total station, landslide, acceleration, season, step, offset, noise, tenv3</source>
      <translation>sürekli izleme, zaman serisi, hız, sabit GNSS istasyonu, robotik total station, heyelan, ivme, mevsim, sıçrama, kayıklık, gürültü, tenv3</translation>
    </message>
    <message>
      <source>dam, landslide, monitoring, campaign, history, alarm, early warning, forecast, folder</source>
      <translation>baraj, heyelan, izleme, kampanya, periyot, geçmiş, alarm, erken uyarı, tahmin, klasör</translation>
    </message>
    <message>
      <source>date not given</source>
      <translation>tarih verilmemiş</translation>
    </message>
    <message>
      <source>days per mm</source>
      <translation>gün/mm</translation>
    </message>
    <message>
      <source>displacement, movement, landslide, dam, monitoring, congruence, settlement, epoch</source>
      <translation>yer değiştirme, hareket, heyelan, baraj, izleme, eşdeğerlik, oturma, periyot</translation>
    </message>
    <message>
      <source>each point's own</source>
      <translation>her noktanın kendi sınırı</translation>
    </message>
    <message>
      <source>each point's own, from the field '{field}'</source>
      <translation>her noktanın kendi sınırı, '{field}' alanından</translation>
    </message>
    <message>
      <source>east</source>
      <translation>doğu</translation>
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
      <source>entities of paper space, which were left out</source>
      <translation>alınmayan kâğıt alanı nesneleri</translation>
    </message>
    <message>
      <source>entities that cannot be read, and were left out: {kinds}</source>
      <translation>okunamadığı için alınmayan nesneler: {kinds}</translation>
    </message>
    <message>
      <source>es{axis}</source>
      <translation>Başlangıç hatası {axis}</translation>
    </message>
    <message>
      <source>et{axis}</source>
      <translation>Hedef hatası {axis}</translation>
    </message>
    <message>
      <source>exceeded</source>
      <translation>aşıldı</translation>
    </message>
    <message>
      <source>faces of which only the edges are kept</source>
      <translation>yalnızca kenarları korunan yüzeyler</translation>
    </message>
    <message>
      <source>found</source>
      <translation>bulunan</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>yer merkezli</translation>
    </message>
    <message>
      <source>gtls</source>
      <translation>GTEKK</translation>
    </message>
    <message>
      <source>hatch patterns of which only the outline is kept</source>
      <translation>yalnızca sınırı korunan taramalar</translation>
    </message>
    <message>
      <source>height</source>
      <translation>yükseklik</translation>
    </message>
    <message>
      <source>hidden entities that now show</source>
      <translation>artık görünen gizli nesneler</translation>
    </message>
    <message>
      <source>it is incomplete when read back, so the disk may be full</source>
      <translation>geri okunduğunda eksik çıkıyor; disk dolu olabilir</translation>
    </message>
    <message>
      <source>its style could not be stored, so the disk may be full</source>
      <translation>stili kaydedilemedi; disk dolu olabilir</translation>
    </message>
    <message>
      <source>known</source>
      <translation>bilinen</translation>
    </message>
    <message>
      <source>layout, print, PDF, map, sheet, client, legend, monitoring</source>
      <translation>düzen, çıktı, PDF, harita, pafta, işveren, lejant, izleme</translation>
    </message>
    <message>
      <source>least squares, total least squares, TLS, cross-validation, leave one out</source>
      <translation>en küçük kareler, toplam en küçük kareler, EKK, TEKK, çapraz doğrulama</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>dışarıda bırakıldı</translation>
    </message>
    <message>
      <source>levelling, level, total station, field book, rounds, Leica, GSI, Trimble, JobXML, M5, DiNi, Sokkia, SDR33, Topcon, GTS-7, Nikon, Carlson, RW5, Gama</source>
      <translation>nivelman, nivo, total station, ölçü karnesi, silsile, Leica, GSI, Trimble, JobXML, M5, DiNi, Sokkia, SDR33, Topcon, GTS-7, Nikon, Carlson, RW5, Gama</translation>
    </message>
    <message>
      <source>levelling, total station, traverse, least squares, free network, adjustment, outliers</source>
      <translation>nivelman, total station, poligon, en küçük kareler, serbest ağ, dengeleme, uyuşumsuz ölçü</translation>
    </message>
    <message>
      <source>loo (mm)</source>
      <translation>Çapraz denetim (mm)</translation>
    </message>
    <message>
      <source>loo is the length of a point's error when the other points predict it.</source>
      <translation>Çapraz denetim, noktanın yalnız diğer noktalardan hesaplandığında gösterdiği farkın uzunluğudur.</translation>
    </message>
    <message>
      <source>ls</source>
      <translation>EKK</translation>
    </message>
    <message>
      <source>m/year</source>
      <translation>m/yıl</translation>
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
      <source>model, levelling, total station, settlement, adjustment, deformation</source>
      <translation>model, nivelman, total station, oturma, dengeleme, deformasyon</translation>
    </message>
    <message>
      <source>m{axis}</source>
      <translation>Yüzeysiz v {axis}</translation>
    </message>
    <message>
      <source>no</source>
      <translation>hayır</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>koordinat sistemi yok</translation>
    </message>
    <message>
      <source>no precision</source>
      <translation>duyarlık yok</translation>
    </message>
    <message>
      <source>none</source>
      <translation>yok</translation>
    </message>
    <message>
      <source>none named: sought among all points</source>
      <translation>verilmedi: tüm noktalar arasında arandı</translation>
    </message>
    <message>
      <source>none: the coordinates are taken as they are</source>
      <translation>yok: koordinatlar olduğu gibi alınır</translation>
    </message>
    <message>
      <source>north</source>
      <translation>kuzey</translation>
    </message>
    <message>
      <source>north,north-east,east,south-east,south,south-west,west,north-west</source>
      <translation>kuzey,kuzeydoğu,doğu,güneydoğu,güney,güneybatı,batı,kuzeybatı</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>bilinmiyor</translation>
    </message>
    <message>
      <source>not tested</source>
      <translation>test edilmedi</translation>
    </message>
    <message>
      <source>observations</source>
      <translation>ölçüler</translation>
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
      <source>orientation</source>
      <translation>yöneltme</translation>
    </message>
    <message>
      <source>outlier</source>
      <translation>uyuşumsuz</translation>
    </message>
    <message>
      <source>outlier, left out</source>
      <translation>uyuşumsuz, dışarıda bırakıldı</translation>
    </message>
    <message>
      <source>p-value</source>
      <translation>p değeri</translation>
    </message>
    <message>
      <source>points</source>
      <translation>noktalar</translation>
    </message>
    <message>
      <source>position</source>
      <translation>konum</translation>
    </message>
    <message>
      <source>ppm are millimetres a kilometre.</source>
      <translation>ppm, kilometrede milimetre demektir.</translation>
    </message>
    <message>
      <source>precision from {fields}</source>
      <translation>duyarlık kaynağı {fields}</translation>
    </message>
    <message>
      <source>raster, scanned sheet, orthophoto, warp, georeference, GeoTIFF, datum shift</source>
      <translation>raster, taranmış pafta, ortofoto, yeniden örnekleme, koordinatlandırma, GeoTIFF, datum kayıklığı</translation>
    </message>
    <message>
      <source>regression, straight line, orthogonal, slope, alignment, total least squares</source>
      <translation>regresyon, doğru, ortogonal, eğim, aliyman, toplam en küçük kareler</translation>
    </message>
    <message>
      <source>reproject, datum, ED50, WGS 84, ITRF, TUREF, geocentric, geoid, projection, sea level, epoch</source>
      <translation>yeniden projeksiyon, datum, ED50, WGS 84, ITRF, TUREF, yer merkezli, jeoit, projeksiyon, ortometrik, epok kaydırma</translation>
    </message>
    <message>
      <source>scale</source>
      <translation>ölçek</translation>
    </message>
    <message>
      <source>selected features</source>
      <translation>seçili objeler</translation>
    </message>
    <message>
      <source>simulation, network design, total station, levelling, GNSS, reliability, redundancy, plan</source>
      <translation>simülasyon, ön analiz, ağ tasarımı, total station, nivelman, GNSS, güvenirlik, fazla ölçü payı, plan</translation>
    </message>
    <message>
      <source>solids and other entities with no shape, which were left out</source>
      <translation>alınmayan katı cisimler ve şekli olmayan öbür nesneler</translation>
    </message>
    <message>
      <source>source</source>
      <translation>Başlangıç</translation>
    </message>
    <message>
      <source>speeding up</source>
      <translation>hızlanıyor</translation>
    </message>
    <message>
      <source>spline</source>
      <translation>ince levha</translation>
    </message>
    <message>
      <source>stake out, Netcad, NCN, GSI, LandXML, list, write, save</source>
      <translation>aplikasyon, Netcad, NCN, GSI, LandXML, liste, yaz, kaydet</translation>
    </message>
    <message>
      <source>standard errors of C</source>
      <translation>C kayıtlarının standart sapmaları</translation>
    </message>
    <message>
      <source>strain, dilatation, shear, rotation, triangles, Delaunay, extension, compression</source>
      <translation>gerinim, dilatasyon, kayma, dönme, üçgenler, Delaunay, uzama, sıkışma</translation>
    </message>
    <message>
      <source>s₀ is the scatter of the datum points that remains.</source>
      <translation>s₀, datum noktalarında geriye kalan saçılımdır.</translation>
    </message>
    <message>
      <source>s₀ of a displacement's coordinate (m)</source>
      <translation>Bir yer değiştirme bileşeninin s₀ değeri (m)</translation>
    </message>
    <message>
      <source>s₀ over its expected value</source>
      <translation>s₀ değerinin beklenen değerine oranı</translation>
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
      <source>texts or names that were cut or lost a letter</source>
      <translation>kesilen ya da harf yitiren yazı ve adlar</translation>
    </message>
    <message>
      <source>the components</source>
      <translation>bileşenler</translation>
    </message>
    <message>
      <source>the database cannot be reached</source>
      <translation>veritabanına ulaşılamıyor</translation>
    </message>
    <message>
      <source>the database refused the rows</source>
      <translation>veritabanı satırları kabul etmedi</translation>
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
      <source>the scale differs from 1</source>
      <translation>ölçek 1'den anlamlı biçimde farklı</translation>
    </message>
    <message>
      <source>the scale may be 1</source>
      <translation>ölçek 1 kabul edilebilir</translation>
    </message>
    <message>
      <source>the zero campaign</source>
      <translation>sıfır ölçüsü</translation>
    </message>
    <message>
      <source>their weights are proportional to each other</source>
      <translation>ağırlıkları birbiriyle orantılı</translation>
    </message>
    <message>
      <source>this campaign</source>
      <translation>bu kampanya</translation>
    </message>
    <message>
      <source>tilt</source>
      <translation>eğiklik</translation>
    </message>
    <message>
      <source>tls</source>
      <translation>TEKK</translation>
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
      <source>up</source>
      <translation>düşey</translation>
    </message>
    <message>
      <source>v is target − transformed source, and m is the same without the surface.</source>
      <translation>Düzeltme v, hedef − dönüştürülmüş başlangıçtır; yüzeysiz v, aynı farkın yüzey eklenmeden önceki değeridir.</translation>
    </message>
    <message>
      <source>v is target − transformed source. et and es are the estimated errors, observed − adjusted, of the target and of the source.</source>
      <translation>Düzeltme v, hedef − dönüştürülmüş başlangıçtır. Hedef ve başlangıç hataları, iki sistemin kestirilen hatalarıdır (ölçülen − dengeli).</translation>
    </message>
    <message>
      <source>velocity, time series, campaigns, monitoring, landslide, subsidence, rate</source>
      <translation>hız, zaman serisi, kampanyalar, izleme, heyelan, çökme</translation>
    </message>
    <message>
      <source>v{axis}</source>
      <translation>v {axis}</translation>
    </message>
    <message>
      <source>wtls</source>
      <translation>ATEKK</translation>
    </message>
    <message>
      <source>wtls_vce</source>
      <translation>ATEKK-VB</translation>
    </message>
    <message>
      <source>x</source>
      <translation>Sağa (Y)</translation>
    </message>
    <message>
      <source>x and y are in feet, but the fields {fields} have no unit and are taken as metres. Write (ft) or (m) after their names.</source>
      <translation>x ve y fit biriminde, ancak {fields} alanlarının birimi yok ve metre sayıldı. Adlarının ardına (ft) ya da (m) yazın.</translation>
    </message>
    <message>
      <source>x and y are metres east and north of longitude {longitude:.6f}° and latitude {latitude:.6f}°.</source>
      <translation>Sağa ve Yukarı, {longitude:.6f}° boylamı ile {latitude:.6f}° enleminden doğuya ve kuzeye metre cinsinden uzaklıklardır.</translation>
    </message>
    <message>
      <source>x and y are swapped: the points lie in {crs} only with the first coordinate as north. Pick the coordinate fields in the order east, north.</source>
      <translation>Sağa (Y) ile Yukarı (X) yer değiştirmiş: noktalar ancak ilk koordinat kuzey alınırsa {crs} içinde kalıyor. Koordinat alanlarını Sağa (Y), Yukarı (X) sırasıyla seçin.</translation>
    </message>
    <message>
      <source>x is east and y is north here, however the axes of the CRSs point.</source>
      <translation>Koordinat sistemlerinin eksenleri nereye bakarsa baksın, burada Sağa (Y) doğuya, Yukarı (X) kuzeye doğrudur.</translation>
    </message>
    <message>
      <source>x y z with their precision, which includes the variance factor, and the stations' own fields.</source>
      <translation>Varyans faktörünü içeren duyarlıklarıyla x y z ve noktaların kendi alanları.</translation>
    </message>
    <message>
      <source>x′ = a·x + b·y + c and y′ = d·x + e·y + f, with x east, in metres.</source>
      <translation>Y′ = a·Y + b·X + c ve X′ = d·Y + e·X + f. Y Sağa, X Yukarı değerdir; birim metredir.</translation>
    </message>
    <message>
      <source>x′ = a·x − b·y + c and y′ = b·x + a·y + d, with x east, in metres.</source>
      <translation>Y′ = a·Y − b·X + c ve X′ = b·Y + a·X + d. Y Sağa, X Yukarı değerdir; birim metredir.</translation>
    </message>
    <message>
      <source>y</source>
      <translation>Yukarı (X)</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>evet</translation>
    </message>
    <message>
      <source>{absent} are listed but were never measured, and {unlisted} are measured but not listed. If they are the same points, spell them alike, or their limits watch nothing. If not, list all.</source>
      <translation>{absent} listede var ama hiç ölçülmemiş; {unlisted} ise ölçülmüş ama listede yok. Aynı noktalarsa adlarını aynı yazın, yoksa sınırları hiçbir şeyi izlemez. Değillerse hepsini listeye ekleyin.</translation>
    </message>
    <message>
      <source>{count} campaigns, from {first} to {last}</source>
      <translation>{count} kampanya, {first} ile {last} arasında</translation>
    </message>
    <message>
      <source>{count} levelling lines have neither a sigma nor a length, and are weighted as lines of {length:.0f} m. Fill in their length.</source>
      <translation>{count} nivelman hattının ne sigma değeri ne uzunluğu var; bunlar {length:.0f} m uzunluğunda sayılarak ağırlıklandırıldı. Uzunluklarını girin.</translation>
    </message>
    <message>
      <source>{count} more are in the table of all points and in the warnings.</source>
      <translation>Öteki {count} bulgu, bütün noktaların tablosunda ve uyarılardadır.</translation>
    </message>
    <message>
      <source>{count} observations have no sigma, and get the instruments' precision.</source>
      <translation>sigma değeri olmayan {count} ölçüye aletlerin duyarlığı verildi.</translation>
    </message>
    <message>
      <source>{count} of {total} candidates were taken as stable, since each is more probably at rest than not: {ids}.</source>
      <translation>Yerinde durma olasılıkları hareket olasılıklarından büyük olduğu için {total} adaydan {count} tanesi durağan sayıldı: {ids}.</translation>
    </message>
    <message>
      <source>{count} of {total} cycles have too few stable reference points to fix their datum, and are left out, the latest first: {times}. If they are parts of other cycles, raise WINDOW.</source>
      <translation>{total} turun {count} tanesinde datumu belirlemeye yetecek durağan referans noktası yok; bunlar dışarıda bırakıldı (en yenisinden başlayarak): {times}. Bunlar başka turların parçalarıysa WINDOW değerini büyütün.</translation>
    </message>
    <message>
      <source>{count} precision fields were picked for {size} coordinates.</source>
      <translation>{size} koordinat için {count} duyarlık alanı seçildi.</translation>
    </message>
    <message>
      <source>{count} sessions measure the {baselines} baselines, with {total} observations in all.</source>
      <translation>{baselines} baz, {count} oturumda toplam {total} ölçüyle ölçülür.</translation>
    </message>
    <message>
      <source>{count} sessions measure the {baselines} baselines.</source>
      <translation>{baselines} baz {count} oturumda ölçülür.</translation>
    </message>
    <message>
      <source>{crs} distorts lengths here by up to {percent:.1f} %, so the results are metres on the ground, not differences of grid coordinates. East and north are the grid's. If the points are not really in this CRS, correct it.</source>
      <translation>{crs} burada uzunlukları %{percent:.1f} kadar bozabiliyor; bu yüzden sonuçlar projeksiyon koordinatlarının farkı değil, arazideki metre değerleridir. Doğu ve kuzey, projeksiyonun doğusu ve kuzeyidir. Noktalar aslında bu koordinat sisteminde değilse koordinat sistemini düzeltin.</translation>
    </message>
    <message>
      <source>{crs} distorts lengths here by up to {percent:.1f} %. A fit in the plane works on the grid, so its shifts, scale and residuals are distorted too. For metres on the ground, work in space or convert to a local grid.</source>
      <translation>{crs} burada uzunlukları %{percent:.1f} oranına kadar bozuyor. 2B dönüşüm projeksiyon üzerinde çalışır; bu yüzden ötelemeleri, ölçeği ve düzeltmeleri de bozulur. Arazideki metreler için 3B çalışın ya da yerel bir projeksiyona çevirin.</translation>
    </message>
    <message>
      <source>{crs} holds at the epoch {frame:.1f}, but the points stay at {own:.2f}, and each year makes up to several centimetres. Give TARGET_EPOCH and velocities to move them.</source>
      <translation>{crs}, {frame:.1f} epoğunda geçerlidir; ancak noktalar {own:.2f} epoğunda kaldı ve her yıl birkaç santimetreye kadar fark yaratır. Epok kaydırması için TARGET_EPOCH değerini ve hızları verin.</translation>
    </message>
    <message>
      <source>{crs} is not in metres and has no unit for heights, so the heights are taken as metres. Use a CRS with a vertical part, or name the field 'z (ft)' or 'z (m)'.</source>
      <translation>{crs} metre biriminde değil ve yükseklik birimi içermiyor; yükseklikler metre sayıldı. Düşey bileşeni olan bir koordinat sistemi kullanın ya da alanı 'z (ft)' veya 'z (m)' olarak adlandırın.</translation>
    </message>
    <message>
      <source>{crs} is on another datum than the given stations. The result was brought there by {operation}, whose accuracy ({accuracy} m) is not part of the stations' precision. To avoid this, give the stations in that CRS.</source>
      <translation>{crs}, verilen noktalardan farklı bir datumda. Sonuç bu datuma {operation} işlemiyle çevrildi; işlemin doğruluğu ({accuracy} m) noktaların duyarlığına katılmadı. Bunu önlemek için noktaları o koordinat sisteminde verin.</translation>
    </message>
    <message>
      <source>{earlier} is of {last} and {later} of {first}, but they are adjusted as one survey, which hides what moved in between. Keep each campaign in a folder of its own.</source>
      <translation>{earlier} {last} tarihli, {later} ise {first} tarihli; ama tek periyot olarak dengeleniyorlar ve bu, aradaki hareketi gizler. Her kampanyayı kendi klasöründe tutun.</translation>
    </message>
    <message>
      <source>{factor:g} times the stated precision</source>
      <translation>verilen standart sapmanın {factor:g} katı</translation>
    </message>
    <message>
      <source>{fields} are taken as the coordinates of one point, but look like points themselves. If they are, pick no coordinate fields, and each column is read as a point.</source>
      <translation>{fields} tek bir noktanın koordinatları olarak alındı, ancak ayrı noktalara benziyorlar. Öyleyse koordinat alanı seçmeyin; her sütun bir nokta olarak okunur.</translation>
    </message>
    <message>
      <source>{first} and {second}</source>
      <translation>{first} ve {second}</translation>
    </message>
    <message>
      <source>{first} and {second} both have {station} at {count} repeated times, which are taken from the first. Keep one file for each station.</source>
      <translation>{station} istasyonunun {count} epoğu hem {first} hem {second} içinde var; bunlar ilkinden alındı. Her istasyon için tek bir dosya bırakın.</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first} – {last}</translation>
    </message>
    <message>
      <source>{function}: the argument '{name}' must be {wanted}, but is {value}.</source>
      <translation>{function}: '{name}' argümanı {wanted} olmalıdır, ama {value} verilmiş.</translation>
    </message>
    <message>
      <source>{ids} have no position, and are drawn amid their neighbours.</source>
      <translation>{ids} noktalarının konumu olmadığından bunlar komşularının ortasına çizildi.</translation>
    </message>
    <message>
      <source>{ids} have the very same coordinates in both surveys, and were taken as held fixed. The precision was estimated from the other reference points, so most of those must be at rest.</source>
      <translation>{ids} noktalarının koordinatları iki ölçmede tıpatıp aynı olduğundan sabit alındıkları varsayıldı. Duyarlık diğer referans noktalarından kestirildi; bu yüzden onların çoğu durağan olmalıdır.</translation>
    </message>
    <message>
      <source>{ids} move as one in the coordinates as they are. That was taken as a drift of the instrument, and taken out. But it may be the ground that moves: name the points on firm ground in REFERENCE, or set DATUM to 3 to see it.</source>
      <translation>{ids} verilen koordinatlarda hep birlikte hareket ediyor. Bu, aletin kayması sayıldı ve giderildi. Ancak hareket eden zemin de olabilir: sağlam zemindeki noktaları REFERENCE ile belirtin ya da hareketi görmek için DATUM değerini 3 yapın.</translation>
    </message>
    <message>
      <source>{ids} moved as one block against the stable points. If it is the block that stands on firm ground, name its points in REFERENCE.</source>
      <translation>{ids} durağan noktalara göre tek blok halinde hareket etti. Sağlam zeminde duran bu bloksa noktalarını REFERENCE ile belirtin.</translation>
    </message>
    <message>
      <source>{ids}: the height lacks a zenith angle or a height difference that ties it to the rest or to control.</source>
      <translation>{ids}: yükseklik için, noktayı ağın geri kalanına ya da bir dayanak noktasına bağlayan bir başucu açısı veya yükseklik farkı gerekir.</translation>
    </message>
    <message>
      <source>{ids}: the position lacks a distance, or a direction from another station, that crosses the other sights.</source>
      <translation>{ids}: konum için, diğer gözlemleri kesen bir uzunluk ya da başka bir noktadan bir doğrultu gerekir.</translation>
    </message>
    <message>
      <source>{id} (control {axis})</source>
      <translation>{id} (dayanak, {axis})</translation>
    </message>
    <message>
      <source>{id} (control)</source>
      <translation>{id} (dayanak)</translation>
    </message>
    <message>
      <source>{id} (from line {line})</source>
      <translation>{id} ({line}. satırdan başlayarak)</translation>
    </message>
    <message>
      <source>{id} (line {line})</source>
      <translation>{id} (satır {line})</translation>
    </message>
    <message>
      <source>{id} (lines {lines})</source>
      <translation>{id} (satır {lines})</translation>
    </message>
    <message>
      <source>{id} is constrained along only some geocentric axes, and is left free. Give it as LLH or UTM, or constrain all three.</source>
      <translation>{id} yer merkezli eksenlerin yalnızca bazılarında sabit tutulmuş, bu yüzden serbest bırakıldı. LLH ya da UTM olarak verin veya üç ekseni de sabit tutun.</translation>
    </message>
    <message>
      <source>{id} on {day} (90 %: {first} to {last})</source>
      <translation>{id} için {day} (%90: {first} – {last})</translation>
    </message>
    <message>
      <source>{id} was replaced by {new}.</source>
      <translation>{id} yerine {new} tesis edildi.</translation>
    </message>
    <message>
      <source>{id} was replaced.</source>
      <translation>{id} yenilendi.</translation>
    </message>
    <message>
      <source>{id} was retired.</source>
      <translation>{id} iptal edildi.</translation>
    </message>
    <message>
      <source>{id} was set anew.</source>
      <translation>{id} sıfırlandı.</translation>
    </message>
    <message>
      <source>{input}: CRS</source>
      <translation>{input}: koordinat sistemi</translation>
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
      <source>{input}: date</source>
      <translation>{input}: tarih</translation>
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
      <source>{input}: its covariance file {file} is not used. Give it as {parameter}, or the correlations are left out.</source>
      <translation>{input}: kovaryans dosyası {file} kullanılmıyor. Dosyayı {parameter} olarak verin; yoksa korelasyonlar hesaba katılmaz.</translation>
    </message>
    <message>
      <source>{input}: its covariance file {file} was found, and is used.</source>
      <translation>{input}: kovaryans dosyası {file} bulundu ve kullanılıyor.</translation>
    </message>
    <message>
      <source>{input}: standard deviation fields</source>
      <translation>{input}: standart sapma alanları</translation>
    </message>
    <message>
      <source>{input}: the covariance file {file} is not used, since it is missing or does not show that it was written with these rows. If it is theirs, give it as {parameter}.</source>
      <translation>{input}: {file} kovaryans dosyası kullanılmıyor, çünkü ya yok ya da bu satırlarla birlikte yazıldığı anlaşılmıyor. Bu satırlara aitse {parameter} olarak verin.</translation>
    </message>
    <message>
      <source>{input}: variance factor</source>
      <translation>{input}: varyans faktörü</translation>
    </message>
    <message>
      <source>{level:g} % confidence</source>
      <translation>%{level:g} güven</translation>
    </message>
    <message>
      <source>{level} – {movement}</source>
      <translation>{level}: {movement}</translation>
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
      <translation>{model}, {method} ile: {count} ortak nokta {rms:.1f} mm karesel ortalama düzeltmeyle uyuşuyor.</translation>
    </message>
    <message>
      <source>{model} with a surface ({method}): each of the {count} common points is predicted from the others to {loo:.1f} mm (r.m.s.). Without the surface, the residual is {rms:.1f} mm.</source>
      <translation>Yüzeyli ({method}) {model}: {count} ortak noktanın her biri diğerlerinden {loo:.1f} mm karesel ortalama hatayla kestiriliyor. Yüzey olmadan düzeltme {rms:.1f} mm.</translation>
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
      <source>{name} (for the layout)</source>
      <translation>{name} (düzen için)</translation>
    </message>
    <message>
      <source>{name} (later)</source>
      <translation>{name} (sonraki)</translation>
    </message>
    <message>
      <source>{name} can mean several observations ({labels}). Copy the one to leave out from this list.</source>
      <translation>{name} birden çok ölçüyü gösterebilir ({labels}). Dışlanacak olanı bu listeden kopyalayın.</translation>
    </message>
    <message>
      <source>{name} cannot be evaluated: {cause}</source>
      <translation>{name} hesaplanamıyor: {cause}</translation>
    </message>
    <message>
      <source>{name} cannot be left out: no observation has this name. Write it as the list of outliers does, such as {example}, and separate names with commas.</source>
      <translation>{name} dışlanamıyor: bu adda bir ölçü yok. Adı uyuşumsuz ölçüler listesindeki gibi yazın (örneğin {example}) ve adları virgülle ayırın.</translation>
    </message>
    <message>
      <source>{name} cannot be read ({cause}).</source>
      <translation>{name} okunamıyor ({cause}).</translation>
    </message>
    <message>
      <source>{name} cannot be read. Copy or export it again, or move it out of the folder. {cause}</source>
      <translation>{name} okunamıyor. Yeniden kopyalayın ya da dışa aktarın veya klasörden çıkarın. {cause}</translation>
    </message>
    <message>
      <source>{name} cannot be written ({cause}).</source>
      <translation>{name} yazılamıyor ({cause}).</translation>
    </message>
    <message>
      <source>{name} cannot be written ({cause}). Choose another format or place.</source>
      <translation>{name} yazılamıyor ({cause}). Başka bir biçim ya da yer seçin.</translation>
    </message>
    <message>
      <source>{name} changes only heights, so it moves no pixel. Use one in the plane or in space.</source>
      <translation>{name} yalnızca yükseklikleri değiştirir, bu yüzden hiçbir pikseli taşımaz. Düzlemde ya da uzayda bir dönüşüm kullanın.</translation>
    </message>
    <message>
      <source>{name} could not be kept whole ({losses}). Keep the original, or move the drawing in a CAD program by the report's plane parameters.</source>
      <translation>{name} eksiksiz korunamadı ({losses}). Aslını saklayın ya da çizimi bir çizim programında, rapordaki düzlem parametreleriyle taşıyın.</translation>
    </message>
    <message>
      <source>{name} does not change from place to place within an area of its own, so it needs no grid. Use its PROJ string: {proj}</source>
      <translation>{name}, kendine ait bir alan içinde yerden yere değişmediğinden grid gerektirmez. PROJ tanımını kullanın: {proj}</translation>
    </message>
    <message>
      <source>{name} does not name its grid, so its stations are not used. Give their CRS.</source>
      <translation>{name} projeksiyonunu belirtmiyor, bu yüzden noktaları kullanılmadı. Koordinat sistemlerini verin.</translation>
    </message>
    <message>
      <source>{name} does not say which way it was fitted, and PROJ's global geoid cannot settle that here. It is taken to lead from ellipsoidal heights to sea level. If it was fitted the other way, N has the wrong sign. Name the lists' heights h_ell and h_sea, and fit it again.</source>
      <translation>{name} hangi yönde kestirildiğini belirtmiyor; PROJ'un küresel jeoidi de bunu burada belirleyemiyor. Elipsoit yüksekliğinden ortometrik yüksekliğe götürdüğü varsayıldı. Ters yönde kestirildiyse N'nin işareti yanlıştır. Listelerdeki yükseklikleri h_ell ve h_sea olarak adlandırıp yeniden kestirin.</translation>
    </message>
    <message>
      <source>{name} has a column for each date: {dates}.</source>
      <translation>{name} tablosunda her tarih için bir sütun var: {dates}.</translation>
    </message>
    <message>
      <source>{name} has a surface or is not in the plane, so plane parameters cannot hold it.</source>
      <translation>{name} bir yüzey içerdiği ya da 2B olmadığı için düzlem parametreleriyle verilemez.</translation>
    </message>
    <message>
      <source>{name} has a surface that is too steep to be inverted, which a blunder among the common points causes. Leave the outliers out, and estimate it again.</source>
      <translation>{name} içindeki yüzey, tersi alınamayacak kadar dik; buna ortak noktalardaki bir kaba hata yol açar. Uyuşumsuz noktaları dışarıda bırakıp yeniden kestirin.</translation>
    </message>
    <message>
      <source>{name} has another title or lacks stations of {points}, and is not used. If it does belong to them, give it as the covariance file.</source>
      <translation>{name} başka bir üst yazı taşıdığı ya da {points} içindeki bazı noktaları içermediği için kullanılmadı. Gerçekten bu noktalara aitse kovaryans dosyası olarak verin.</translation>
    </message>
    <message>
      <source>{name} has dimension {dimension}, which does not suit these points ({size} coordinates, {kind}). Use a transformation of their dimension.</source>
      <translation>{name} {dimension} boyutlu ve bu noktalara ({size} koordinat, {kind}) uymuyor. Noktaların boyutunda bir dönüşüm kullanın.</translation>
    </message>
    <message>
      <source>{name} has no CRS and is not geocentric: its axes are taken as the baselines' own.</source>
      <translation>{name} koordinat sistemi içermiyor ve yer merkezli değil: eksenleri bazların eksenleri sayıldı.</translation>
    </message>
    <message>
      <source>{name} has no CRS, and is taken to be in {crs}.</source>
      <translation>{name} koordinat sistemi içermiyor; {crs} sisteminde sayıldı.</translation>
    </message>
    <message>
      <source>{name} has no CRS, so both surveys are taken as metres east, north and up, which those of {crs} are not. Set its CRS.</source>
      <translation>{name} koordinat sistemi içermediğinden iki ölçmenin koordinatları da metre biriminde doğu, kuzey ve düşey sayıldı; oysa {crs} koordinatları böyle değil. Koordinat sistemini belirtin.</translation>
    </message>
    <message>
      <source>{name} has no CRS, which this transformation needs. Set it.</source>
      <translation>{name} için koordinat sistemi yok, oysa bu dönüşüm gerektiriyor. Koordinat sistemini belirtin.</translation>
    </message>
    <message>
      <source>{name} has no SOLUTION/MATRIX_ESTIMATE, so only its standard deviations are used.</source>
      <translation>{name} içinde SOLUTION/MATRIX_ESTIMATE olmadığından yalnız standart sapmalar kullanıldı.</translation>
    </message>
    <message>
      <source>{name} has no field of ids, so each of these columns is taken as a point: {ids}. If they are the coordinates of one point, pick them as its coordinate fields.</source>
      <translation>{name} tablosunda nokta adı alanı yok; bu yüzden şu sütunların her biri bir nokta olarak alındı: {ids}. Bunlar tek bir noktanın koordinatlarıysa koordinat alanları olarak seçin.</translation>
    </message>
    <message>
      <source>{name} has no heights, so a height of 0 is used.</source>
      <translation>{name} yükseklik içermediğinden yükseklik 0 alındı.</translation>
    </message>
    <message>
      <source>{name} has no ids, and is taken as the series of one point.</source>
      <translation>{name} nokta adı içermediğinden tek bir noktanın serisi sayıldı.</translation>
    </message>
    <message>
      <source>{name} has no precision of the displacements, so the strain is not tested.</source>
      <translation>{name} yer değiştirmelerin duyarlığını içermediğinden gerinim test edilmedi.</translation>
    </message>
    <message>
      <source>{name} has no velocities, so EPOCH does not change it.</source>
      <translation>{name} hız içermediğinden EPOCH onu değiştirmiyor.</translation>
    </message>
    <message>
      <source>{name} has numbers in the sheets {sheets}, and the first is read. To choose one, load it as a layer, or name it in Python.</source>
      <translation>{name} dosyasının {sheets} sayfalarında sayı var; ilki okundu. Birini seçmek için o sayfayı katman olarak yükleyin ya da Python'da adını verin.</translation>
    </message>
    <message>
      <source>{name} has only a band of the covariance matrix, so the points are taken as uncorrelated. Adjust again with cov-band -1.</source>
      <translation>{name} kovaryans matrisinin yalnız bir bandını içerdiğinden noktalar korelasyonsuz sayıldı. cov-band -1 ile yeniden dengeleyin.</translation>
    </message>
    <message>
      <source>{name} has positions of its own, so the list of points is not used.</source>
      <translation>{name} kendi konumlarını içerdiği için nokta listesi kullanılmadı.</translation>
    </message>
    <message>
      <source>{name} has two kinds of height, and nothing shows which one is meant. '{field}' is used, and not '{other}'. Pick the coordinate fields to settle it.</source>
      <translation>{name} iki tür yükseklik içeriyor ve hangisinin kastedildiği anlaşılmıyor. '{field}' kullanıldı, '{other}' kullanılmadı. Kesinleştirmek için koordinat alanlarını seçin.</translation>
    </message>
    <message>
      <source>{name} has {count} coordinates, but {other} has only {fewer}, so the others are left out. Add them, or set the dimension to confirm it.</source>
      <translation>{name} {count} koordinat, {other} ise yalnız {fewer} koordinat içerdiğinden diğerleri dışarıda bırakıldı. Eksik koordinatları ekleyin ya da boyutu seçerek bunu onaylayın.</translation>
    </message>
    <message>
      <source>{name} holds at the epoch {own:.2f}, but {given:.2f} was given and is used. The points are not moved to it. Leave the epoch empty to use their own.</source>
      <translation>{name} {own:.2f} epoğunda geçerli, ancak verilen {given:.2f} epoğu kullanıldı. Noktalar bu epoğa kaydırılmadı. Kendi epoklarını kullanmak için epoğu boş bırakın.</translation>
    </message>
    <message>
      <source>{name} holds no campaign. Give each a subfolder or a file with its date in its name, such as 2025-10-13.</source>
      <translation>{name} içinde kampanya yok. Her kampanya için adında tarihi olan (2025-10-13 gibi) bir alt klasör ya da dosya koyun.</translation>
    </message>
    <message>
      <source>{name} holds no measurements that can be read, and is left out.</source>
      <translation>{name} okunabilir bir ölçü içermiyor ve dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>{name} holds no measurements, and is not read.</source>
      <translation>{name} ölçü içermiyor ve okunmadı.</translation>
    </message>
    <message>
      <source>{name} is a grid of horizontal shifts, and no geoid. Give a raster of N in metres.</source>
      <translation>{name} bir jeoit değil, yatay kayma gridi. Metre biriminde bir N rasteri verin.</translation>
    </message>
    <message>
      <source>{name} is brought to the epoch {epoch:.3f} by its velocities.</source>
      <translation>{name}, hızlarıyla {epoch:.3f} epoğuna kaydırıldı.</translation>
    </message>
    <message>
      <source>{name} is geocentric with no CRS, and is taken as WGS 84.</source>
      <translation>{name} yer merkezli ve koordinat sistemi yok; WGS 84 sayıldı.</translation>
    </message>
    <message>
      <source>{name} is in another CRS, and was converted by: {operation}.</source>
      <translation>{name} başka bir koordinat sisteminde; şu işlemle çevrildi: {operation}.</translation>
    </message>
    <message>
      <source>{name} is left out, since its name has no date, or one that can be read in two ways. If it is a campaign, name it as 2025-10-13 or 13.10.2025; if not, begin its name with _.</source>
      <translation>{name} kullanılmadı, çünkü adında tarih yok ya da tarih iki türlü okunabiliyor. Bir kampanyaysa adını 2025-10-13 ya da 13.10.2025 biçiminde verin; değilse adının başına _ koyun.</translation>
    </message>
    <message>
      <source>{name} is moved to the epoch {epoch:.3f}, by up to {metres:.3f} m.</source>
      <translation>{name}, {epoch:.3f} epoğuna kaydırıldı; en büyük kayma {metres:.3f} m.</translation>
    </message>
    <message>
      <source>{name} is needed. Give it a value.</source>
      <translation>{name} gerekli. Bir değer verin.</translation>
    </message>
    <message>
      <source>{name} is neither a number nor a field: '{text}'.</source>
      <translation>{name} ne bir sayı ne de bir alan: '{text}'.</translation>
    </message>
    <message>
      <source>{name} is no folder that can be read. Give the folder that holds the campaigns.</source>
      <translation>{name} okunabilen bir klasör değil. Kampanyaların bulunduğu klasörü verin.</translation>
    </message>
    <message>
      <source>{name} is not UTF-8, and is read as Windows-1251 (Cyrillic).</source>
      <translation>{name} UTF-8 değil; Windows-1251 (Kiril) olarak okundu.</translation>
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
      <source>{name} is not the result of a monitoring algorithm. Choose the points that the deformation analysis, the velocities, the series or the site gave, not their arrows, ellipses or history.</source>
      <translation>{name} bir izleme algoritmasının sonucu değil. Deformasyon analizinin, hızların, serilerin ya da saha izlemenin verdiği noktaları seçin; oklarını, elipslerini ya da geçmişini değil.</translation>
    </message>
    <message>
      <source>{name} is set twice. Keep one line.</source>
      <translation>{name} iki kez verilmiş. Tek satır bırakın.</translation>
    </message>
    <message>
      <source>{name} is taken to lie at a height of 0, which can shift it by some centimetres for each 1,000 m. Give the ground's height (HEIGHT).</source>
      <translation>{name} için yükseklik 0 alındı; bu, her 1000 m için birkaç santimetre kaymaya yol açabilir. Arazinin yüksekliğini verin (HEIGHT).</translation>
    </message>
    <message>
      <source>{name} is the chance of a false alarm, and cannot be {value:g}. For a confidence of 95 %, give 0.05.</source>
      <translation>{name}, yanlış alarm olasılığıdır ve {value:g} olamaz. %95 güven için 0.05 verin.</translation>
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
      <source>{name} mixes points, lines or polygons, and QGIS may draw only one kind in the result. To see them all, add each kind to the project as a layer of its own, and transform those.</source>
      <translation>{name} içinde nokta, çizgi ya da poligonlar karışık; QGIS sonuçta yalnız bir türü çizebilir. Tümünü görmek için her türü projeye ayrı bir katman olarak ekleyin ve bunları dönüştürün.</translation>
    </message>
    <message>
      <source>{name} must be a number from {low:g} to {high:g}, but is '{value}'.</source>
      <translation>{name}, {low:g} ile {high:g} arasında bir sayı olmalıdır; verilen değer '{value}'.</translation>
    </message>
    <message>
      <source>{name} must be greater than 0, but is {value:g} at {ids}. It is the length of a movement in any direction; leave it empty for no limit.</source>
      <translation>{name} 0'dan büyük olmalıdır; {ids} noktalarında verilen değer {value:g}. Sınır, herhangi bir yöndeki hareketin büyüklüğüdür; sınır istemiyorsanız boş bırakın.</translation>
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
      <source>{name} needs a layer or a table. List the ids instead.</source>
      <translation>{name} için bir katman ya da tablo gerekir. Bunun yerine nokta adlarını listeleyin.</translation>
    </message>
    <message>
      <source>{name} sets {names}.</source>
      <translation>{name} dosyasından alınan ayarlar: {names}.</translation>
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
      <source>{name} was reprojected after its fields x, y, z were written.</source>
      <translation>{name}, x, y, z alanları yazıldıktan sonra başka bir koordinat sistemine çevrilmiş.</translation>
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
      <source>{name}: '{east}' is taken as east and '{north}' as north. If it is the other way round, call them dN and dE.</source>
      <translation>{name}: '{east}' doğu, '{north}' kuzey olarak alındı. Tersi doğruysa bu alanları dN ve dE olarak adlandırın.</translation>
    </message>
    <message>
      <source>{name}: '{field}' holds heights above sea level, but heights above the ellipsoid are needed here, and they can be 100 m apart. Give those, or a CRS with the vertical datum, or convert the points with the undulation.</source>
      <translation>{name}: '{field}' ortometrik yükseklikleri içeriyor, ancak burada elipsoit yükseklikleri gerekir; arada 100 m fark olabilir. Elipsoit yüksekliklerini veya düşey datumu olan bir koordinat sistemi verin ya da noktaları jeoit yüksekliğini vererek çevirin.</translation>
    </message>
    <message>
      <source>{name}: '{field}' holds heights above the ellipsoid, so the undulation that is added to them makes them wrong. Give no undulation or geoid.</source>
      <translation>{name}: '{field}' elipsoit yüksekliklerini içerdiğinden, eklenen jeoit yüksekliği bunları yanlış yapar. Jeoit yüksekliği ya da jeoit vermeyin.</translation>
    </message>
    <message>
      <source>{name}: '{field}' is above sea level, so the datum does not change it.</source>
      <translation>{name}: '{field}' ortometrik yükseklik olduğundan datumla değişmez.</translation>
    </message>
    <message>
      <source>{name}: '{field}' is not the kind of height that {transformation} starts from: one is above the ellipsoid and one above sea level. Give the other kind, or apply the inverse.</source>
      <translation>{name}: '{field}', {transformation} dönüşümünün başladığı yükseklik türü değil: biri elipsoit yüksekliği, diğeri ortometrik. Diğer türü verin ya da ters dönüşümü uygulayın.</translation>
    </message>
    <message>
      <source>{name}: '{field}' is taken as above the ellipsoid, and changes by up to {rise:.1f} m with the datum. Heights above sea level should not: name the field h_sea if it holds those, and h_ell if not.</source>
      <translation>{name}: '{field}' elipsoit yüksekliği sayıldı ve datumla {rise:.1f} m'ye kadar değişiyor. Ortometrik yükseklikler değişmemelidir: alan bunları içeriyorsa adını h_sea, içermiyorsa h_ell yapın.</translation>
    </message>
    <message>
      <source>{name}: '{value}' cannot be used. Check that it exists and is of the right kind.</source>
      <translation>{name}: '{value}' kullanılamıyor. Var olduğunu ve doğru türde olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>{name}: DynAdjust leaves its variance factor, {factor:.4g}, out of the precision, so the covariance is multiplied by it.</source>
      <translation>{name}: DynAdjust varyans faktörünü ({factor:.4g}) duyarlığa katmadığından kovaryans bununla çarpıldı.</translation>
    </message>
    <message>
      <source>{name}: PROJ cannot bring the velocities from {source} to {target}, and two frames can move apart by centimetres a year. Use velocities in the frame of the points.</source>
      <translation>{name}: PROJ, hızları {source} sisteminden {target} sistemine çeviremiyor; iki çerçeve birbirine göre yılda santimetrelerce hareket edebilir. Noktalarla aynı çerçevedeki hızları kullanın.</translation>
    </message>
    <message>
      <source>{name}: PROJ has no geoid here for the heights of {crs}, so they are taken as heights above the ellipsoid, which can be 100 m off. Install the geoid's grid, or convert the points with the undulation.</source>
      <translation>{name}: PROJ'da {crs} yükseklikleri için bu bölgede jeoit yok; yükseklikler elipsoit yüksekliği sayıldı ve 100 m hatalı olabilir. Jeoidin gridini kurun ya da noktaları jeoit yüksekliğini vererek çevirin.</translation>
    </message>
    <message>
      <source>{name}: SIGMA is used for the coordinates that have no precision.</source>
      <translation>{name}: duyarlığı olmayan koordinatlar için SIGMA kullanıldı.</translation>
    </message>
    <message>
      <source>{name}: a table of observations cannot hold the file's {parts}. Give the file itself to 'Adjust survey'.</source>
      <translation>{name}: bir ölçü tablosu dosyadaki şunları taşıyamaz: {parts}. Dosyanın kendisini 'Ölçüleri dengele'ye verin.</translation>
    </message>
    <message>
      <source>{name}: a time is repeated in a duplicate row, which is counted once: {places}.</source>
      <translation>{name}: aynı zaman yinelenen bir satırda geçiyor ve bir kez sayıldı: {places}.</translation>
    </message>
    <message>
      <source>{name}: by the vectors, a unit of the stations' coordinates is about {unit:.2f} m. Give the CRS that they are in.</source>
      <translation>{name}: vektörlere göre nokta koordinatlarının bir birimi yaklaşık {unit:.2f} m. Koordinatların koordinat sistemini verin.</translation>
    </message>
    <message>
      <source>{name}: by their size, the velocities are millimetres a year.</source>
      <translation>{name}: büyüklüklerine göre hızlar mm/yıl birimindedir.</translation>
    </message>
    <message>
      <source>{name}: displacements from {fields}, positive to the east, north or up.</source>
      <translation>{name}: yer değiştirmeler {fields} alanlarından alındı; doğu, kuzey ve yukarı yönleri pozitiftir.</translation>
    </message>
    <message>
      <source>{name}: each baseline needs two ids, a vector and a 3 × 3 covariance.</source>
      <translation>{name}: her baz için iki nokta adı, bir vektör ve 3 × 3 kovaryans gerekir.</translation>
    </message>
    <message>
      <source>{name}: each station needs its N in metres, and any deflections in arc seconds.</source>
      <translation>{name}: her istasyon için jeoit yüksekliği metre, varsa çekül sapmaları derece saniyesi olarak verilmelidir.</translation>
    </message>
    <message>
      <source>{name}: give a session or frame for each baseline, or none.</source>
      <translation>{name}: oturumu ya da referans çerçevesini ya her baz için verin ya da hiç vermeyin.</translation>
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
      <source>{name}: line {lines} has fewer values than others, so a value may have slid into the wrong column. Fill in what is missing, or keep its place with a separator.</source>
      <translation>{name}: {lines}. satırda diğerlerinden az değer var; bir değer yanlış sütuna kaymış olabilir. Eksik değeri girin ya da yerini bir ayırıcıyla boş bırakın.</translation>
    </message>
    <message>
      <source>{name}: line {line} is taken as a footer, and skipped.</source>
      <translation>{name}: {line}. satır alt bilgi sayılıp atlandı.</translation>
    </message>
    <message>
      <source>{name}: most points have the coordinates {axes}, and only those are read. What else was adjusted is left out, at {ids}. Adjust positions and heights apart to use both.</source>
      <translation>{name}: noktaların çoğunda {axes} koordinatları var ve yalnız bunlar okundu. {ids} noktalarında dengelenen diğer koordinatlar dışarıda bırakıldı. İkisini de kullanmak için konumları ve yükseklikleri ayrı ayrı dengeleyin.</translation>
    </message>
    <message>
      <source>{name}: no heights are read, and the numbers in {fields} are not used. If they are heights, pick the coordinate fields or call the field z; if not, set the dimension to plane.</source>
      <translation>{name}: yükseklik okunmadı; {fields} alanlarındaki sayılar kullanılmadı. Bunlar yükseklikse koordinat alanlarını seçin ya da alanı z olarak adlandırın; değilse boyutu '2B (düzlem)' yapın.</translation>
    </message>
    <message>
      <source>{name}: no point of {input} meets it. Correct the expression, or select the points first.</source>
      <translation>{name}: {input} içindeki hiçbir nokta bunu sağlamıyor. İfadeyi düzeltin ya da önce noktaları seçin.</translation>
    </message>
    <message>
      <source>{name}: only GPS vectors and grid coordinates are read. Left out, by type: {types}.</source>
      <translation>{name}: yalnız GPS vektörleri ve projeksiyon koordinatları okunur. Türlerine göre alınmayanlar: {types}.</translation>
    </message>
    <message>
      <source>{name}: only heights are read, and the numbers in {fields} are not used. If they are coordinates, pick the coordinate fields or call them x and y; if not, set the dimension to heights only.</source>
      <translation>{name}: yalnız yükseklikler okundu; {fields} alanlarındaki sayılar kullanılmadı. Bunlar koordinatsa koordinat alanlarını seçin ya da alanları x ve y olarak adlandırın; değilse boyutu 'Yalnız yükseklik' yapın.</translation>
    </message>
    <message>
      <source>{name}: positive values of '{field}' are down.</source>
      <translation>{name}: '{field}' alanının pozitif değerleri aşağı yönlüdür.</translation>
    </message>
    <message>
      <source>{name}: rows that repeat the position before them to the last digit are taken as not measured: {ids}. A logger may do that when it loses a point. Check why it was not found.</source>
      <translation>{name}: önceki konumu son basamağına kadar yineleyen satırlar ölçülmemiş sayıldı: {ids}. Kayıt cihazı bir noktayı kaybettiğinde böyle yapabilir. Noktanın neden bulunamadığını araştırın.</translation>
    </message>
    <message>
      <source>{name}: rows with a value such as 0 or -9999, far from the point's other positions, are taken as not measured: {ids}. Check why the point was not found.</source>
      <translation>{name}: noktanın öteki konumlarından çok uzak, 0 veya -9999 gibi bir değer taşıyan satırlar ölçülmemiş sayıldı: {ids}. Noktanın neden bulunamadığını araştırın.</translation>
    </message>
    <message>
      <source>{name}: sigma and {other} disagree in row {rows}, and sigma is used. To use the other, clear its sigma.</source>
      <translation>{name}: {rows}. satırda sigma ile {other} çelişiyor; sigma kullanıldı. Diğerini kullanmak için o satırın sigma değerini silin.</translation>
    </message>
    <message>
      <source>{name}: skipped as a title or comment, though it holds numbers: line {lines}.</source>
      <translation>{name}: sayı içerdiği hâlde üst yazı ya da yorum sayılıp atlanan satırlar: {lines}.</translation>
    </message>
    <message>
      <source>{name}: the angles in the rows {rows} are of face II, and are reduced to face I.</source>
      <translation>{name}: {rows} satırlarındaki açılar II. durumda okunmuş; I. duruma indirgendi.</translation>
    </message>
    <message>
      <source>{name}: the angles show that they are in {unit}.</source>
      <translation>{name}: açıların değerleri, birimlerinin {unit} olduğunu gösteriyor.</translation>
    </message>
    <message>
      <source>{name}: the covariance matrix is not symmetric and positive semi-definite. Export the whole matrix again, with all its digits.</source>
      <translation>{name}: kovaryans matrisi simetrik ve pozitif yarı tanımlı değil. Matrisin tamamını tüm basamaklarıyla yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>{name}: the covariance was singular, and is mended within its rounding.</source>
      <translation>{name}: kovaryans tekildi; yuvarlama payı içinde onarıldı.</translation>
    </message>
    <message>
      <source>{name}: the dates are put together from {fields}.</source>
      <translation>{name}: tarihler {fields} alanlarından birleştirildi.</translation>
    </message>
    <message>
      <source>{name}: the field '{field}' is empty. Fill it in.</source>
      <translation>{name}: '{field}' alanı boş. Doldurun.</translation>
    </message>
    <message>
      <source>{name}: the fields {fields} are not used.</source>
      <translation>{name}: {fields} alanları kullanılmadı.</translation>
    </message>
    <message>
      <source>{name}: the file is cut short in line {line}, which is left out. Its latest days may be missing: fetch it again.</source>
      <translation>{name}: dosya {line}. satırda yarım kalmış; bu satır alınmadı. Son günler eksik olabilir: dosyayı yeniden indirin.</translation>
    </message>
    <message>
      <source>{name}: the height between the marks is taken as dh + hi − ht.</source>
      <translation>{name}: noktalar arasındaki yükseklik farkı dh + hi − ht olarak alındı.</translation>
    </message>
    <message>
      <source>{name}: the height or the position of {ids} is neither fixed nor adjusted, so the observations that need it are left out, as in Gama. To use them, add it to 'fix' or 'adj'.</source>
      <translation>{name}: {ids} noktalarının yüksekliği ya da konumu ne sabit ne de dengeleniyor; bu yüzden onu gerektiren ölçüler, Gama'da olduğu gibi, dışarıda bırakıldı. Kullanmak için onu 'fix' ya da 'adj' içine ekleyin.</translation>
    </message>
    <message>
      <source>{name}: the heights are taken from '{field}' here.</source>
      <translation>{name}: burada yükseklikler '{field}' alanından alındı.</translation>
    </message>
    <message>
      <source>{name}: the heights refer to {ours}, and are not converted to {theirs}. Convert the points first, or estimate a transformation of heights.</source>
      <translation>{name}: yükseklikler {ours} sisteminde ve {theirs} sistemine çevrilmedi. Önce noktaları çevirin ya da bir yükseklik dönüşümü kestirin.</translation>
    </message>
    <message>
      <source>{name}: the ids may only count the rows, and the inputs differ in length. If the field '{field}' names the points, pick it as the id field.</source>
      <translation>{name}: nokta adları yalnız satır numarası olabilir ve girdilerin satır sayıları farklı. Noktaları '{field}' alanı adlandırıyorsa onu nokta adı alanı olarak seçin.</translation>
    </message>
    <message>
      <source>{name}: the input mixes points, lines or polygons, which this output cannot hold together. Write to a GeoPackage, or transform each kind as a layer of its own.</source>
      <translation>{name}: girdide nokta, çizgi ya da poligonlar karışık ve bu çıktı bunları bir arada tutamaz. Bir GeoPackage'a yazın ya da her türü ayrı bir katman olarak dönüştürün.</translation>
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
      <source>{name}: the points are numbered and matched by row, though the field '{field}' could name them. Pick it as the id field, or call it 'id'.</source>
      <translation>{name}: '{field}' alanı nokta adı olabileceği hâlde noktalar satır sırasına göre numaralanıp eşlendi. Bu alanı nokta adı alanı olarak seçin ya da 'id' olarak adlandırın.</translation>
    </message>
    <message>
      <source>{name}: the points in the field '{field}' are read as thousands separators.</source>
      <translation>{name}: '{field}' alanındaki noktalar binlik ayırıcı olarak okundu.</translation>
    </message>
    <message>
      <source>{name}: the points lie far outside the area of {crs}. Check the CRS, the order of east and north, and thousands separators.</source>
      <translation>{name}: noktalar {crs} bölgesinin çok dışında. Koordinat sistemini, Sağa (Y) ve Yukarı (X) sırasını ve binlik ayırıcıları denetleyin.</translation>
    </message>
    <message>
      <source>{name}: the report gives no survey date. {cause}</source>
      <translation>{name}: raporda ölçme tarihi verilmedi. {cause}</translation>
    </message>
    <message>
      <source>{name}: the session {session} has {count} baselines, and the limit is {limit}. Keep only its independent baselines. If they were not all observed at the same time, correct or remove the session field.</source>
      <translation>{name}: {session} oturumunda {count} baz var; sınır {limit}. Oturumun yalnız bağımsız bazlarını bırakın. Hepsi aynı anda ölçülmediyse session alanını düzeltin ya da silin.</translation>
    </message>
    <message>
      <source>{name}: the sessions {sessions} stand on several days, and each day's is taken by itself.</source>
      <translation>{name}: {sessions} oturumları birkaç günde geçiyor; her gününki ayrı bir oturum sayıldı.</translation>
    </message>
    <message>
      <source>{name}: the staff readings are taken as millimetres.</source>
      <translation>{name}: mira okumaları milimetre olarak alındı.</translation>
    </message>
    <message>
      <source>{name}: the stations are too few, or too nearly on a line, to show how the ground deforms between them, so the precision of the velocities is too good. Use at least {least} around the points.</source>
      <translation>{name}: noktalar, aralarında zeminin nasıl şekil değiştirdiğini gösteremeyecek kadar az ya da bir doğruya çok yakın; bu yüzden hızların duyarlığı olduğundan iyi görünür. Çevrede en az {least} nokta kullanın.</translation>
    </message>
    <message>
      <source>{name}: the time of day is taken from the field '{field}'.</source>
      <translation>{name}: saat '{field}' alanından alındı.</translation>
    </message>
    <message>
      <source>{name}: the vectors show that the coordinates are in the other order.</source>
      <translation>{name}: vektörler, koordinatların ters sırada olduğunu gösteriyor.</translation>
    </message>
    <message>
      <source>{name}: the velocities of {ids} disagree with those around them, and bend the field. Correct them, or remove these stations unless the ground really moves so.</source>
      <translation>{name}: {ids} noktalarının hızları çevrelerindekilerle uyuşmuyor ve hız alanını bozuyor. Bunları düzeltin; zemin gerçekten böyle hareket etmiyorsa bu noktaları çıkarın.</translation>
    </message>
    <message>
      <source>{name}: these are taken as one session: {pairs}.</source>
      <translation>{name}: şunlar tek oturum sayıldı: {pairs}.</translation>
    </message>
    <message>
      <source>{name}: these types of measurement are left out: {types}.</source>
      <translation>{name}: şu ölçü türleri dışarıda bırakıldı: {types}.</translation>
    </message>
    <message>
      <source>{name}: too few stations have coordinates to check their order. North is taken as the first, unless the file has the line .ORDER EN.</source>
      <translation>{name}: koordinatı olan nokta sayısı, koordinat sırasını denetlemeye yetmiyor. Dosyada .ORDER EN satırı yoksa ilk koordinat kuzey sayılır.</translation>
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
      <source>{name}: {count} records repeat an earlier file's exactly, and count twice. Remove the copies.</source>
      <translation>{name}: {count} kayıt önceki bir dosyadakinin aynısı ve iki kez sayılıyor. Kopyaları silin.</translation>
    </message>
    <message>
      <source>{name}: {count} rows have no coordinates, and are taken as gaps.</source>
      <translation>{name}: koordinatı olmayan {count} satır veri boşluğu sayıldı.</translation>
    </message>
    <message>
      <source>{name}: {count} standard deviations for {count} points are taken as one per point. Write [[a, b, …]] for one per axis, or [[a], [b], …] for one per point.</source>
      <translation>{name}: {count} nokta için verilen {count} standart sapma, nokta başına bir değer sayıldı. Eksen başına bir değer için [[a, b, …]], nokta başına bir değer için [[a], [b], …] yazın.</translation>
    </message>
    <message>
      <source>{name}: {ids} are moved by up to {speed:.3g} m a year, which hardly any plate does. If the velocities are in another unit, state it in the header, as in 've (mm/yr)'.</source>
      <translation>{name}: {ids} yılda {speed:.3g} m'ye varan hızla taşınıyor; hemen hiçbir levha bu kadar hızlı değildir. Hızlar başka bir birimdeyse bunu başlıkta belirtin; örneğin 've (mm/yıl)'.</translation>
    </message>
    <message>
      <source>{name}: {ids} have no flag, so they were not estimated, and are left out.</source>
      <translation>{name}: {ids} noktalarının işareti (flag) yok; kestirilmedikleri için dışarıda bırakıldılar.</translation>
    </message>
    <message>
      <source>{output} would replace the input {input} in {name}. Choose another file, or a new table.</source>
      <translation>{output}, {name} içindeki {input} girdisinin üzerine yazardı. Başka bir dosya ya da yeni bir tablo seçin.</translation>
    </message>
    <message>
      <source>{paper}, landscape</source>
      <translation>{paper}, yatay</translation>
    </message>
    <message>
      <source>{place}: these ids nearly match, but are taken as different points: {ids}. If they are the same, spell them alike.</source>
      <translation>{place}: şu adlar birbirine çok benziyor, ancak farklı noktalar sayıldı: {ids}. Aynı noktaysalar adlarını aynı yazın.</translation>
    </message>
    <message>
      <source>{plane:g} times the stated precision in the plane, and {heights:g} times in height</source>
      <translation>verilen standart sapmanın düzlemde {plane:g} katı, yükseklikte {heights:g} katı</translation>
    </message>
    <message>
      <source>{points}: precision from {name}.</source>
      <translation>{points}: duyarlık kaynağı {name}.</translation>
    </message>
    <message>
      <source>{point}: {mean} mm/year over the series, and {latest} ± {sigma} mm/year in the latest days.</source>
      <translation>{point}: seri boyunca {mean} mm/yıl, son günlerde {latest} ± {sigma} mm/yıl.</translation>
    </message>
    <message>
      <source>{problem} Correct: {ids}.</source>
      <translation>{problem} Düzeltilecekler: {ids}.</translation>
    </message>
    <message>
      <source>{raster} has cells from {low:.6g} to {high:.6g} m at {ids}, which no geoid can have. Set the raster's no-data value, or check that it holds N in metres.</source>
      <translation>{raster} rasterinin {ids} noktalarındaki hücreleri {low:.6g} ile {high:.6g} m arasında; hiçbir jeoitte böyle değerler olmaz. Rasterin veri yok değerini ayarlayın ya da metre biriminde N içerdiğini denetleyin.</translation>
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
      <source>{share:.0f} %</source>
      <translation>%{share:.0f}</translation>
    </message>
    <message>
      <source>{size} down</source>
      <translation>aşağı {size}</translation>
    </message>
    <message>
      <source>{size} horizontally</source>
      <translation>yatayda {size}</translation>
    </message>
    <message>
      <source>{size} to the {direction}</source>
      <translation>{direction} yönünde {size}</translation>
    </message>
    <message>
      <source>{size} up</source>
      <translation>yukarı {size}</translation>
    </message>
    <message>
      <source>{source} holds at the epoch {first:.2f} and {target} at {second:.2f}, and there are no velocities for {ids}. The motion between these dates, up to several centimetres a year, goes into the transformation. Use solutions of one epoch, or give velocities.</source>
      <translation>{source} {first:.2f} epoğunda, {target} ise {second:.2f} epoğunda geçerli ve {ids} noktalarının hızı yok. Bu tarihler arasındaki, yılda birkaç santimetreye varan hareket dönüşüme karışır. Aynı epoktaki çözümleri kullanın ya da hızları verin.</translation>
    </message>
    <message>
      <source>{source} is the mirror image of {target}: x and y are swapped in one of them (Turkish and German lists call north X). Pick the coordinate fields in the order east, north.</source>
      <translation>{source}, {target} girdisinin ayna görüntüsü: birinde Sağa (Y) ile Yukarı (X) yer değiştirmiş (Türkiye ve Almanya'da listelerde X yukarı değerdir). Koordinat alanlarını Sağa (Y), Yukarı (X) sırasıyla seçin.</translation>
    </message>
    <message>
      <source>{tested} of {count} points were measured and tested.</source>
      <translation>{count} noktadan {tested} tanesi ölçüldü ve test edildi.</translation>
    </message>
    <message>
      <source>{title}. Diamonds are outliers.</source>
      <translation>{title}. Eşkenar dörtgenler uyuşumsuz noktalardır.</translation>
    </message>
    <message>
      <source>{title}: in height, with up drawn towards north, enlarged {scale:.10g} times.</source>
      <translation>{title}: yükseklikte; yukarı yön kuzeye doğru çizilmiş ve {scale:.10g} kat büyütülmüş.</translation>
    </message>
    <message>
      <source>{title}: in the plane, enlarged {scale:.10g} times.</source>
      <translation>{title}: düzlemde, {scale:.10g} kat büyütülmüş.</translation>
    </message>
    <message>
      <source>{type} × {factor:.2g}</source>
      <translation>{type} için {factor:.2g}</translation>
    </message>
    <message>
      <source>{type}: the spread of one pointing is {value:.2f} {unit}.</source>
      <translation>{type}: bir okumanın saçılımı {value:.2f} {unit}.</translation>
    </message>
    <message>
      <source>{type}: the two-face error is {value:.2f} {unit}, which the means are free of.</source>
      <translation>{type}: iki durum hatası {value:.2f} {unit}; ortalamalar bu hatadan arınmıştır.</translation>
    </message>
    <message>
      <source>{value:.4g}, against a critical value of {limit:.4g}</source>
      <translation>{value:.4g}; kritik değer {limit:.4g}</translation>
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
      <source>{year}-{month:02d}-{day:02d}</source>
      <translation>{day:02d}.{month:02d}.{year}</translation>
    </message>
    <message>
      <source>σ in one survey (mm)</source>
      <translation>Bir ölçmede σ (mm)</translation>
    </message>
    <message>
      <source>σ is a standard deviation. By the classical test, a point has moved if its test value is above the critical value.</source>
      <translation>σ standart sapmadır. Klasik teste göre, test değeri kritik değerin üzerinde olan nokta hareket etmiştir.</translation>
    </message>
    <message>
      <source>σ is a standard deviation: 19 errors in 20 are under 2σ.</source>
      <translation>σ standart sapmadır: 20 hatanın 19'u 2σ'dan küçüktür.</translation>
    </message>
    <message>
      <source>σ is that of a usual point's displacement.</source>
      <translation>σ, tipik bir noktanın yer değiştirmesine aittir.</translation>
    </message>
    <message>
      <source>σ is the median standard deviation of a coordinate. s₀ is the scatter of the datum points over what σ leads one to expect, and is near 1 where σ is right.</source>
      <translation>σ, bir koordinatın standart sapmasının ortancasıdır. s₀, datum noktalarındaki saçılımın σ değerinden beklenene oranıdır ve σ doğruysa 1'e yakındır.</translation>
    </message>
    <message>
      <source>σ plane</source>
      <translation>σ yatay</translation>
    </message>
    <message>
      <source>σ to reach</source>
      <translation>Ulaşılacak σ</translation>
    </message>
    <message>
      <source>σ up</source>
      <translation>σ düşey</translation>
    </message>
  </context>
</TS>
