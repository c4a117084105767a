
async function openGroup(id) {
  const group = await ask(address("group", { id }));
  const members = group.variants.flatMap(variant => variant.members);
  // The group's mark is the one that most of it has. Any other was given singly, and starts unticked.
  const markOf = member => member.stands && member.row.has_score ? JSON.stringify([member.row.score, member.row.comment]) : "";
  const [mark, sharing] = [...Map.groupBy(members, markOf)].sort((x, y) => y[1].length - x[1].length)[0];
  const shared = mark ? sharing[0].row : null;
  const ticked = () => members.filter(member => member.box.checked);
  const recount = () => $("save").firstChild.textContent = `Mark ${count(ticked().length, "answer")}`;

  setBench("group", { ...group, saveAs: "", removable: members.some(markOf) });
  $("subject").replaceChildren(`${group.exercise}: ${group.title} `,
    make("span", { className: "quiet" }, count(group.size, "student") + (group.size > 1 ? group.same_language ? ", one language" : ", one fault" : "")));
  $("variants").replaceChildren(...group.variants.map(variant => drawVariant(variant, group.points, member => [mark, ""].includes(markOf(member)), recount)));
  recount();

  const textOf = member => member.stands ? member.row.text : "";
  const unmarked = member => textOf(member) ? { text: textOf(member) } : { remove: true };
  return {
    draft: fill("", scoreOf(shared), shared?.comment ?? ""),
    changes() {
      if (!ticked().length) throw new Error("Tick at least one student.");
      if (!$("score").value.trim() && !$("comment").value.trim()) throw new Error("Give a score or a comment. Without a score, each answer keeps its computed one.");
      return ticked().map(member => ({ key: member.key, was: member.version, text: textOf(member), score: $("score").value, comment: $("comment").value }));
    },
    removals: () => ticked().filter(markOf).map(member => ({ key: member.key, was: member.version, ...unmarked(member) })),
  };
}

function drawVariant(variant, points, startsTicked, changed) {
  const all = make("input", { type: "checkbox" });
  const follow = () => {
    all.checked = variant.members.every(member => member.box.checked);
    all.indeterminate = !all.checked && variant.members.some(member => member.box.checked);
  };
  const names = variant.members.map(member => {
    member.box = make("input", { type: "checkbox", checked: startsTicked(member), "aria-label": `Mark ${member.name}` });
    return make("span", {}, member.box, make("a", { href: hashOf({ list: "students", ...member.key }) }, member.name),
      member.stands && member.row.has_score && make("span", { className: "quiet", title: member.row.comment }, ` ${member.row.score}`));
  });
  const onchange = event => {
    if (event.target === all) for (const member of variant.members) member.box.checked = all.checked;
    follow();
    changed();
  };
  follow();
  const mostNamed = 12, list = make("div", { className: "members" }, ...names);
  return make("div", { className: "variant", onchange },
    make("label", { className: "quiet" }, all, `${count(variant.members.length, "student")}, computed ${variant.computed} of ${points}`),
    make("pre", {}, variant.read_as), names.length > mostNamed ? make("details", {}, make("summary", {}, "Who"), list) : list);
}
