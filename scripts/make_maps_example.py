"""Write examples/maps: the three parcels of examples/distortion as a drawing, and one as a scanned sheet."""

from __future__ import annotations

from osgeo import gdal, ogr, osr

from harness import ROOT

FOLDER = ROOT / "examples/maps"


def write_drawing(parcels: ogr.Layer) -> None:
    drawing = gdal.GetDriverByName("DXF").Create(str(FOLDER / "parcels.dxf"), 0, 0, 0, gdal.GDT_Unknown)
    layer = drawing.CreateLayer("entities")
    for parcel in parcels:
        shape = parcel.GetGeometryRef()
        for name, geometry, style in [
            ("PARCEL", shape.Boundary(), "PEN(c:#ff0000)"),
            ("NUMBER", shape.Centroid(), f'LABEL(t:"{parcel["parcel"]}",s:4g,p:5,c:#0000ff)'),
        ]:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature["Layer"] = name
            feature.SetGeometry(geometry)
            feature.SetStyleString(style)
            layer.CreateFeature(feature)


def write_sheet() -> None:
    """Black on white, with pixels of 20 cm, in ED50 / TM30."""
    system = osr.SpatialReference()
    system.ImportFromEPSG(2320)
    options = ["COMPRESS=DEFLATE"]
    sheet = gdal.GetDriverByName("GTiff").Create(str(FOLDER / "sheet.tif"), 400, 300, 1, options=options)
    sheet.SetGeoTransform([508_888, 0.2, 0, 4_413_253, 0, -0.2])
    sheet.GetRasterBand(1).Fill(255)
    gdal.Rasterize(sheet, str(FOLDER / "parcels.dxf"), burnValues=[0], allTouched=True)
    sheet.SetSpatialRef(system)


if __name__ == "__main__":
    gdal.UseExceptions()
    FOLDER.mkdir(exist_ok=True)
    source = gdal.OpenEx(str(ROOT / "examples/distortion/parcels.csv"))
    write_drawing(source.GetLayer(0))
    write_sheet()
