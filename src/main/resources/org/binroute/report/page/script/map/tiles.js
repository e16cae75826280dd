// The background map from a tile server.
// A server that refuses a request often answers with a picture that says so, which a plain <img> would show as a map.

const DEEPEST_TILE_ZOOM = 19;
/** The tiles of one place at these zooms differ on any real map. */
const SAMPLE_ZOOMS = [10, 14];

/** Unlike an <img>, an <object> fails on an error status, even where the server lets no other site read its replies. */
function requireGoodStatus(url) {
  const probe = html("object", { type: "image/png", class: "probe", "aria-hidden": true, tabindex: -1 });
  return new Promise((load, error) => document.body.append(fill(probe, { load, error, data: url }, [])))
    .finally(() => probe.remove());
}

/** The tile's picture as a Blob, or undefined where the page may show it but not read it. Rejects a refusal. */
async function fetchTile(url) {
  const reply = await fetch(url).catch(() => undefined);
  if (!reply) {
    await requireGoodStatus(url);
    return undefined;
  }
  if (!reply.ok || reply.headers.has("x-blocked")) {
    throw new Error(`refused with status ${reply.status}`);
  }
  return reply.blob();
}

/** Some servers refuse with status 200, and give themselves away only by sending one picture for every tile. */
async function sendsOnePicture(position) {
  const sample = async (z) => {
    const { x, y } = L.CRS.EPSG3857.latLngToPoint(L.latLng(position), z).divideBy(256).floor();
    const picture = await fetchTile(L.Util.template(plan.tiles.address, { x, y, z, "-y": 2 ** z - 1 - y, r: "" }));
    return picture && new Uint8Array(await picture.arrayBuffer()).join();
  };
  const [first, second] = await Promise.all(SAMPLE_ZOOMS.map((zoom) => sample(zoom).catch(() => undefined)));
  return first !== undefined && first === second;
}

const CheckedTiles = L.TileLayer.extend({
  createTile(coordinates, done) {
    const url = this.getTileUrl(coordinates);
    const tile = html("img", { alt: "" });
    const finish = (error) => {
      URL.revokeObjectURL(tile.src);
      done(error, tile);
    };
    fill(tile, { load: () => finish(), error: finish }, []);
    fetchTile(url).then((picture) => (tile.src = picture ? URL.createObjectURL(picture) : url), finish);
    return tile;
  },
});

/** Leaflet takes markup. OpenStreetMap's licence asks that its name lead to its copyright page. */
function creditMarkup(credit) {
  const link = (name) => html("a", { href: "https://www.openstreetmap.org/copyright", target: "_blank", rel: "noreferrer" }, name);
  return html("span", {}, credit.split(/(OpenStreetMap)/).map((part, index) => (index % 2 ? link(part) : part))).innerHTML;
}

/** Nothing is fetched until the reader ticks this: tile requests tell a server which area is being looked at. */
function tileSwitch(map) {
  const { address, host, credit } = plan.tiles;
  const attribution = creditMarkup(credit);
  const tiles = new CheckedTiles(address,
    { maxNativeZoom: DEEPEST_TILE_ZOOM, maxZoom: map.getMaxZoom(), className: "background", attribution });
  const trouble = html("span", { id: "tile-trouble", class: "alarm", role: "status" });
  const complain = () => trouble.replaceChildren(`${host} refused or did not answer`);
  // The page's own streets make way only for a map that has arrived whole.
  const settle = () => map.getContainer().classList.toggle("tiled", map.hasLayer(tiles) && !trouble.hasChildNodes());
  tiles.on("loading", () => trouble.replaceChildren());
  tiles.on("tileerror", complain);
  tiles.on("load", settle);

  async function change({ target }) {
    trouble.replaceChildren();
    tiles.remove();
    settle();
    const refused = target.checked && (await sendsOnePicture(plan.places.find((place) => place.at).at));
    if (target.checked && refused) {
      complain();
    } else if (target.checked) {
      tiles.addTo(map);
    }
  }

  return html("label", { class: "switch", title: `Loads map tiles from ${host}` },
    html("input", { id: "background", type: "checkbox", autocomplete: "off", change }),
    "Street map (online)",
    trouble);
}
