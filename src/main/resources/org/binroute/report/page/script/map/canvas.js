// A canvas that covers the visible map, in a Leaflet pane of its own.

const paneCanvas = (map, pane) => map.createPane(pane).appendChild(html("canvas", { class: "cover leaflet-zoom-hide" }));

/** Wipes the canvas and lays it over the present view. The context draws in the pixels of the map's container. */
function clearedContext(canvas, map) {
  const size = map.getSize();
  L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
  Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
  Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
