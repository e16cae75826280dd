#!/bin/sh
# Writes the other files of this folder from the two GeoJSON files, with GDAL's ogr2ogr.
set -e
rm -f -- *.zip *.kml *.kmz
ogr2ogr -t_srs EPSG:5514 -lco ENCODING=CP1250 krovak.shp.zip bins.geojson
ogr2ogr -t_srs EPSG:23033 -lco ENCODING=UTF-8 -dim XYZ -nlt MULTIPOINTZ old-datum.shp.zip bins.geojson
ogr2ogr -t_srs EPSG:32633 area.shp.zip area.geojson
ogr2ogr -f KML bins.kml bins.geojson
ogr2ogr -f LIBKML bins.kmz bins.geojson
ogr2ogr -f LIBKML area.kmz area.geojson
ogr2ogr -t_srs EPSG:3035 -dim XYZ -nln bins layers.gpkg bins.geojson
ogr2ogr -update -nln area layers.gpkg area.geojson
jar --create --no-manifest --file layers.gpkg.zip layers.gpkg
rm layers.gpkg
