"use strict";
// The files of this folder are joined in order of their names. serve.js or the folder site follows, and gives them
// send(route, fields, signal), which resolves to {ok, text, filename, retryAfter}. Without scripts, a served page is a plain form.
document.documentElement.classList.add("js");

const $ = id => document.getElementById(id);
const element = (tag, properties, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};

function startPage() {
  if ($("form")) startExercise();
  if ($("drafts")) startList();
}

// Unlike setRangeText, execCommand leaves the browser able to undo.
function insert(field, text) {
  field.focus();
  if (!document.execCommand("insertText", false, text)) {
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    field.dispatchEvent(new Event("input", {bubbles: true}));
  }
}
