
// A draft is {answer, status, score}. One address may serve another assignment next week.
const draftKey = exercise => JSON.stringify(["cfgrade", document.body.dataset.assignment, exercise]);

// The drafts that the browser refused to store last as long as the page.
const unstored = new Map();

function draftOf(exercise) {
  if (unstored.has(exercise)) return unstored.get(exercise);
  try {
    return JSON.parse(localStorage.getItem(draftKey(exercise)));
  } catch {
    return null;
  }
}

function keep(exercise, answer, verdict) {
  const draft = answer.trim() ? {answer, ...verdict} : null;
  try {
    if (draft) localStorage.setItem(draftKey(exercise), JSON.stringify(draft));
    else localStorage.removeItem(draftKey(exercise));
    unstored.delete(exercise);
  } catch {
    unstored.set(exercise, draft);
    if ($("keeping")) $("keeping").textContent = "This browser cannot keep drafts. Download your answers before you leave the page.";
  }
}

// Returns the drafts of some exercises as fields of a request.
const draftFields = exercises => Object.fromEntries(exercises.filter(draftOf).map(id => ["answer." + id, draftOf(id).answer]));

// Saves the answers as one file, or writes in status why not.
async function download(exercises, fields, status) {
  const reply = await send("answers", {...draftFields(exercises), ...fields});
  if (!reply.ok) {
    status.textContent = reply.text;
    return;
  }
  const href = URL.createObjectURL(new Blob([reply.text], {type: "application/octet-stream"}));
  element("a", {href, download: reply.filename}).click();
}
