// What changes for each crew when a day under way is planned again.

const slipCard = ({ title, lines }) =>
  html("div", { class: "slip" }, html("h3", {}, title), html("ul", {}, lines.map((line) => html("li", {}, line))));

/** Several to a page, to be cut apart, so each says when it was made. */
const slipsPage = () => paperList(plan.slipsTitle,
  plan.slips.map((slip) => slipCard({ ...slip, title: `${slip.title} · as of ${clock(plan.asOf)}` })));

const slipsSection = () => plan.slips?.length && printableSection("slips", plan.slipsTitle, slipsPage, plan.slips.map(slipCard));

const slipOf = (route) => plan.slips?.filter(({ title }) => title === route.title)
  .map((slip) => slipCard({ ...slip, title: `Changes as of ${clock(plan.asOf)}` }));
