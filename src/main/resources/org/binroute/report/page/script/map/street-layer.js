// The streets round the routes, drawn from the page's own data. Their lines lie under the routes, their names over them.

function drawStreets(context, streets, lineWidth) {
  context.beginPath();
  for (const { line } of streets) {
    line.forEach(({ x, y }, index) => (index ? context.lineTo(x, y) : context.moveTo(x, y)));
  }
  Object.assign(context, { strokeStyle: "#d5dae0", lineCap: "round", lineJoin: "round", lineWidth });
  context.stroke();
}

function drawStreetNames(context, labels) {
  Object.assign(context, { font: `${STREET_FONT.size}px sans-serif`, textAlign: "center", lineJoin: "round" });
  Object.assign(context, { fillStyle: "#46515c", strokeStyle: "#fff", lineWidth: 3 });
  for (const { name, x, y, angle } of labels) {
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    context.strokeText(name, 0, -5);
    context.fillText(name, 0, -5);
    context.restore();
  }
}

/** Returns the function that draws them, for when the plan has changed. */
function addStreetLayer(map) {
  const [lines, names] = ["streets", "names"].map((pane) => paneCanvas(map, pane));
  function draw() {
    const streets = streetsWithin(map.getBounds(), (position) => map.latLngToContainerPoint(position));
    const labels = streetNames(streets, map.getSize());
    const context = clearedContext(lines, map);
    const width = Math.min(9, Math.max(1, 2 * (map.getZoom() - 13.5)));
    drawStreets(context, streets.filter(({ main }) => !main), width);
    drawStreets(context, streets.filter(({ main }) => main), 1.5 * width);
    drawStreetNames(clearedContext(names, map), labels);
    fill(names, { role: "img", "aria-label": `Streets: ${[...new Set(labels.map(({ name }) => name))].join(", ")}` }, []);
  }
  map.on("moveend resize", draw);
  return draw;
}
