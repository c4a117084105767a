
const save = () => decide(open.changes(), false);
const remove = () => !$("remove").hidden && decide(open.removals(), true);

// act drops a decision if something else is open by its turn: a second Enter must not mark the next answer unseen.
function act(action) {
  const seen = open;
  inTurn(() => action !== save && action !== remove || seen && seen === open ? action() : null);
}

function edit(id) {
  $(id).focus();
  if (id === "text") $(id).setSelectionRange($(id).value.length, $(id).value.length);
  else $(id).select();
}

function openList(list) {
  $("search").value = "";
  return go({ list });
}

const keys = {
  j: () => step(1), k: () => step(-1), ",": () => stepAnswer(-1), ".": () => stepAnswer(1),
  w: () => openList("waiting"), m: () => openList("groups"), a: () => openList("students"),
  e: () => edit("text"), s: () => edit("score"), c: () => edit("comment"), "/": () => edit("search"),
  l: selectLines, "[": () => leaf(-1), "]": () => leaf(1), r: turn, z: zoom,
  o: () => !$("others").hidden && $("alike").click(), p: () => $("earlier")?.click(), u: undo, x: remove, Enter: save, "?": () => $("keys").showModal(),
};
for (let n = 1; n <= 9; n++) keys[n] = () => $("readings").children[n - 1]?.click();

// These take the focus, and the keys that follow belong to the field, so they cannot wait their turn.
const focusingKeys = "escl/";

function onKey(event) {
  const { key, target } = event, isCommand = event.ctrlKey && !event.altKey || event.metaKey; // Ctrl with Alt is AltGr
  const isTyping = target.matches("textarea, input:not([type=checkbox])");
  const takesEnter = target.matches("textarea, button, a, summary");
  if ($("keys").open || event.isComposing || !overview) return;
  let action = null;
  if (key === "Escape") target.blur();
  else if (key === "Enter" && target.id === "search") action = () => go({ list: place.list, ...lines()[0]?.at }).then(() => target.blur());
  else if (key === "Enter") action = isCommand || !takesEnter ? save : null;
  else if (isTyping) return;
  else if (isCommand) action = key === "z" ? undo : null;
  else if (Object.hasOwn(keys, key)) action = keys[key];
  if (!action) return;
  event.preventDefault();
  const decides = action === save || action === undo || action === remove;
  if (focusingKeys.includes(key)) action();
  else if (!(decides && event.repeat)) act(action);
}

function onClick(event) {
  const link = event.target.closest("a[href^='#']");
  // After a click, Enter must save rather than click again.
  if (event.detail > 0) event.target.closest("button, a, summary")?.blur();
  if (!link) return;
  event.preventDefault();
  link.blur();
  inTurn(() => go(placeOf(link.hash)));
}

addEventListener("DOMContentLoaded", () => {
  const clicks = { undo, remove, turn, zoom, skip: keys.j, "show-keys": keys["?"] };
  for (const [id, action] of Object.entries(clicks)) $(id).onclick = () => act(action);
  for (const tab of document.querySelectorAll("[data-list]")) tab.onclick = () => inTurn(() => openList(tab.dataset.list));
  for (const sign of document.querySelectorAll(".sign-key")) {
    sign.onmousedown = event => event.preventDefault(); // the text keeps the focus
    sign.onclick = () => {
      $("text").setRangeText(sign.value, $("text").selectionStart, $("text").selectionEnd, "end");
      $("text").focus();
      preview();
    };
  }
  $("form").onsubmit = event => {
    event.preventDefault();
    act(save);
  };
  $("text").oninput = preview;
  $("search").oninput = () => overview && drawOverview();
  addEventListener("keydown", onKey);
  addEventListener("click", onClick);
  addEventListener("hashchange", () => inTurn(() => go(placeOf(location.hash))));
  place = placeOf(location.hash);
  watch();
});
