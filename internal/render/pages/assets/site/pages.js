
// Each page is a template, and the part of the address after # names the exercise.
addEventListener("DOMContentLoaded", () => {
  const templates = Array.from(document.querySelectorAll("template[data-page]"));
  const title = document.title;
  handout = JSON.parse($("handout").textContent);
  // A file that was cut short has no engine, and the first check says so.
  compiled = compile($("engine")?.textContent ?? "");
  running = startWorker();
  running.catch(() => {});

  function named() {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return "";
    }
  }
  function show() {
    const template = templates.find(t => t.dataset.page === named()) ?? templates[0];
    const isList = template.dataset.page === "";
    document.body.className = isList ? "list" : "";
    document.body.replaceChildren(template.content.cloneNode(true));
    document.title = isList ? title : `${document.querySelector("h1").textContent}: ${title}`;
    startPage();
    // The engine prepares the exercise while the student reads it.
    if (!isList) send("feedback", {exercise: template.dataset.page, answer: ""});
  }
  addEventListener("hashchange", () => {
    show();
    scrollTo(0, 0);
    document.querySelector("h1").focus();
  });
  show();
});
