// What goes on paper. It is built only for printing, since it can run to thousands of rows.

/** Builds the one list whose own button was pressed, until that print is over. */
let listToPrint;

const paperList = (title, ...content) => html("article", { class: "paper" }, html("h2", {}, `${title} · ${plan.name}`), content);

function printableSection(id, title, buildPage, ...content) {
  function printList() {
    listToPrint = buildPage;
    print();
  }
  return html("section", { id },
    html("div", { class: "caption" }, html("h2", {}, title), linkButton(printList, "Print this")),
    content);
}

function printScope({ calendar, route, trip, day }) {
  if (calendar) {
    return "the calendar";
  }
  if (route) {
    return trip ? "this trip" : "this sheet";
  }
  return day?.name ? "this day's sheets" : "driver sheets";
}

function printout(selection) {
  if (selection.calendar) {
    return calendarPage();
  }
  if (selection.route) {
    return driverSheet(selection);
  }
  const sheets = selection.routes.filter((route) => route.done < route.stops.length).map((route) => driverSheet({ route, stops: route.stops }));
  return [sheets.length ? sheets : note("No truck goes out."), faultLists().map(faultPage), leftOutLists().map(leftOutPage)];
}

function wirePrinting() {
  const paper = byId("printout");
  byId("print").addEventListener("click", () => {
    listToPrint = undefined;
    print();
  });
  addEventListener("beforeprint", () => paper.replaceChildren(html("div", {}, listToPrint?.() ?? printout(currentSelection()))));
  addEventListener("afterprint", () => {
    listToPrint = undefined;
    paper.replaceChildren();
  });
}
