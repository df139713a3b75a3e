"""One set of sights and one levelling line, as the field books of five languages have them."""

import numpy as np
import pytest

from geotls.geotls_plugin import GeoTLSError, read_observations
from support.field_writers import saved
from support.running import make_layer, run

# From S to A and B: Hz in degrees, V, SD, hi and ht.
TRUTH = [[9, 89.1, 50, 1.5, 1.3], [99, 90.9, 60, 1.5, 1.3]]
GON = "S;A;10;99;50;1,5;1,3\n;B;110;101;60;;1,3\n"
DMS = "S,A,9 00 00,89 06 00,50,1.5,1.3\n,B,99 00 00,90 54 00,60,,1.3\n"
SPLIT = "S,A,9,0,0,89,6,0,50,1.5,1.3\n,B,99,00,00.0,90,54,00,60,,1.3\n"
FACES = "S;A;10;210;99;301;50;1,5;1,3\n;B;110;310;101;299;60;;1,3\n"


def read(tmp_path, text):
    return read_observations(saved(tmp_path, "a.csv", text))


def values(book):
    return dict(zip(book.observations.labels, book.observations.values.round(6).tolist()))


@pytest.mark.parametrize(
    "text",
    [
        "D.N.;B.N.;Yatay Açı (g);Düşey Açı;Eğik Mesafe;a;i\n" + GON,
        "İstasyon;Nokta No;Yatay Doğrultu (grad);Düşey Açı;Eğik Uzunluk;a;t\n" + GON,
        "Standpkt.;Zielpkt.;Richtung [gon];Zenitwinkel;Schrägstrecke;ih;zh\n" + GON,
        "Station;Points visés;Angle Hz (gr);Angle V;Dist. inclinée;Ht;Hp\n" + GON,
        "Inst. Stn,Sighted To,Horz Angle,V.C.R.,Slope Dist.,H.I.,Rod Ht\n" + DMS,
        "EST,PV,Ang. Horiz.,Ang. Vert.,Dist. Incl.,Alt. Inst.,Alt. Prisma\n" + DMS,
        "Station,Target,Hz deg,Hz min,Hz sec,V deg,V min,V sec,SD,hi,ht\n" + SPLIT,
        "Station,Target,Hz °,Hz ′,Hz ″,V °,V ′,V ″,SD,hi,ht\n" + SPLIT,
        "Station,Target,Hz,,,V,,,SD,hi,ht\n,,°,','',°,',''\n" + SPLIT,
        "DN,BN,Hz (g),c,cc,V,c,cc,SD,hi,ht\nS,A,9,99,100,99,0,0,50,1.5,1.3\n,B,110,0,0,101,0,0,60,,1.3\n",
        "DN;BN;Hz (g);c;cc;V;c;cc;SD;hi;ht\nS;A;10;0;0;99;0;0;50,000;1,500;1,300\n"
        ";B;110;0;0;101;0;0;60,000;;1,300\n",
        "Station;Target;Hz;Hz;V;V;SD;hi;ht\n" + FACES.replace("10;210", "10,001;209,999"),
        "Estación;Visado;Hz CD;Hz CI;V CD;V CI;Dg;i;m\n" + FACES,
        "Station;Visée;Hz CG;Hz CD;V CG;V CD;Di;Hi;Hv\n" + FACES,
        "Station;Target;Hz (gon);;V;;SD;hi;ht\n;;Face I;Face II;Face I;Face II;;;\n" + FACES,
        "Station,Target,Hz (gon),V,SD,hi,ht\nS,A,10,99,50,1.5,1.3\n〃,B,110,101,60,〃,〃\n-,B,110,-,-,-,-\n",
    ],
)
def test_one_set_of_sights(tmp_path, text):
    book = read(tmp_path, text)
    rows = book.observations
    found = (rows.values * rows.factors).reshape(2, 3)
    found[:, :2] = np.degrees(found[:, :2])
    assert np.column_stack([found, rows.hi[2::3], rows.ht[2::3]]) == pytest.approx(np.array(TRUTH))
    assert (set(rows.from_ids), rows.to_ids[::3], book.findings) == ({"S"}, ["A", "B"], [])


@pytest.mark.parametrize("faces", ["Face Left;Face Right", "I. Durum;II. Durum", "Lage I;Lage II", "CG;CD"])
def test_a_book_of_rounds_names_only_the_faces(tmp_path, faces):
    book = read(tmp_path, f"Station;Target;{faces};Mean\nS;A;0;200,001;0,0005\n;B;100;300,001;100,0005\n")
    assert (list(values(book).values()), book.findings) == ([0.0005, 100.0005], [])


@pytest.mark.parametrize("header", ["From,At,To,Angle", "Backsight,Station,Foresight,Horizontal angle"])
def test_an_angle_counts_from_its_backsight(tmp_path, header):
    book = read(tmp_path, f"{header},HD\nA,S,B,90-30-00,50.0\n")
    assert values(book) == {"S–A direction": 0, "S–B direction": 90.5, "S–B horizontal_distance": 50}


def test_minutes_under_an_unknown_title_are_told(tmp_path):
    book = read(tmp_path, "Station,Target,Hz (deg),perc,mp,V,SD,hi,ht\nS,A,9,10,20,89.1,50.5,1.5,1.3\n")
    assert (book.findings, "min, sec" in book.warnings[0]) == (["fields_not_read"], True)


def test_bearings_by_quadrant(tmp_path):
    bearings = ["N 45°30' E", "S45-30-00E", "S 45 30 00 W", "N45°30'W"]
    text = "".join(f"S,P{row},{bearing},10.5\n" for row, bearing in enumerate(bearings))
    rows = read(tmp_path, "From,To,Bearing,Distance\n" + text).observations
    assert (rows.values[::2].tolist(), rows.types[0]) == ([45.5, 134.5, 225.5, 314.5], "azimuth")


def test_dh_is_a_distance_in_french_and_a_rise_beside_one(tmp_path):
    french = read(tmp_path, "Station;Point visé;Hz (gon);Dh\nS;A;10;50,5\n")
    english = read(tmp_path, "Station,Target,Hz (gon),HD,dh\nS,A,10,50.5,2.5\n")
    assert (list(values(french))[1:], values(english)["S–A height_difference"]) == (
        ["S–A horizontal_distance"],
        2.5,
    )


def test_a_german_grad_is_not_taken_for_a_gon(tmp_path):
    with pytest.raises(GeoTLSError, match="gon or deg"):
        read(tmp_path, "Standpunkt;Zielpunkt;Hz [Grad];V [Grad]\nS;A;9,5;89,1\n")


def test_heights_hold_for_later_sets_and_a_blank_one_is_told(tmp_path):
    text = "station,target,set,Hz (gon),V,hi,ht\nS,A,1,10,99,1.5,1.3\n,A,2,110,99,,\n"
    book = read(tmp_path, text)
    assert (book.observations.hi[3], book.observations.ht[3], book.findings) == (1.5, 1.3, [])
    assert read(tmp_path, text + ",B,,120,99,,\n").findings == ["heights_blank"]


def test_campaigns_with_labels_are_told(tmp_path):
    text = "campaign,from,to,dh\nspring,A,B,1.501\nautumn,{},1.502\n"
    assert [read(tmp_path, text.format(line)).findings for line in ("A,B", "B,C")] == [["several_dates"], []]


LINE = "A;1,5;;\nX;;1,2;\nCP1;1,8;;0,7\nB;;;2,0\n"


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{header}\n{LINE}"
            for header in (
                "Station;B.S.;I.S.;F.S.",
                "Sta;+;IS;-",
                "NN;G;O;İ",
                "Punkt;R;Z;V",
                "Pkt.;Rück;Zwischen;Vor",
                "Points;Lectures arrière;Intermédiaire;Lectures avant",
                "Punto;V. Atrás;V. Intermedia;V. Adelante",
                "Estación;V(+);Intermedia;V(-)",
            )
        ),
        f"Station;BS;IS;FS\n{LINE};3,3;;2,7\n",
        "From,To,BS,IS,FS\nA,X,1.5,1.2,\nA,B,1.5,,0.9\n",
        "Sta,BS,IS,FS\nA,+1.5,,\nX,,-1.2,\nTP1,+1.8,,-0.7\nB,,,-2.0\n",
        "Sta,BS,IS,FS\nA,-,-,-\n,1.5,,\nX,,1.2,\nTP1,,,0.7\n,1.8,,\nB,,,2.0\n",
        "Station,Point,BS,IS,FS\n1,A,1.5,,\n1,X,,1.2,\n1,TP1,,,0.7\n2,TP1,1.8,,\n2,B,,,2.0\n",
    ],
)
def test_one_levelling_line(tmp_path, text):
    book = read(tmp_path, text)
    assert (values(book), book.findings) == ({"A–X height_difference": 0.3, "A–B height_difference": 0.6}, [])


def test_a_second_pair_of_staff_readings_is_told(tmp_path):
    assert read(tmp_path, "From,To,BS,FS,BS,FS\nA,B,1.5,0.7,1.6,0.8\n").findings == ["rival_columns"]


def test_an_inverted_staff_keeps_its_sign_and_each_sight_its_length(tmp_path):
    rows = read(tmp_path, "point,BS,FS,distance\nA,1.5,,30\nTP1,,-0.7,31\nTP1,-0.8,,20\nB,,-2.0,21\n")
    assert (rows.observations.values.tolist(), rows.observations.lengths.tolist()) == ([3.4], [102])


def test_a_layer_with_degrees_minutes_and_seconds():
    layer = make_layer(
        station=["S", "S"], target=["A", "B"], hz=[0, 60], min=[0, 0], sec=[0, 0], hd=[5.0, 5.0]
    )
    places = run("adjustterrestrial", OBSERVATIONS=layer, REDUCTION=1).array("x y")
    assert np.linalg.norm(places[1] - places[2]) == pytest.approx(5)
