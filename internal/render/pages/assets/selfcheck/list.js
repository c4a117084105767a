
function startList() {
  const exercises = Array.from(document.querySelectorAll("[data-exercise]"), link => link.dataset.exercise);
  $("download").addEventListener("click", () => download(exercises, {}, $("progress")));
  $("forget").addEventListener("click", () => {
    if (!confirm("Delete your drafts of these exercises from this browser?")) return;
    for (const exercise of exercises) keep(exercise, "");
    showProgress();
  });
  showProgress();
}

function showProgress() {
  if (!$("drafts")) return;
  const links = document.querySelectorAll("[data-exercise]");
  let begun = 0, solved = 0;
  for (const link of links) {
    const draft = draftOf(link.dataset.exercise), correct = draft?.status === "pass";
    const unsolved = draft?.status === "fail" && draft.score ? draft.score : "Draft";
    Object.assign(link.querySelector(".badge"), {hidden: !draft, className: correct ? "badge pass" : "badge wait", textContent: correct ? "Correct" : unsolved});
    if (draft) begun++;
    if (correct) solved++;
  }
  $("drafts").hidden = begun === 0;
  $("progress").textContent = `${solved} of ${links.length} correct`;
}
addEventListener("pageshow", showProgress);
