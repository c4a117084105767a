"use strict";

const $ = id => document.getElementById(id);

// make builds an element. Its children may be text, which is never read as markup.
function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter(Boolean));
  return element;
}

const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const address = (route, parameters) => `${route}?${new URLSearchParams(parameters)}`;

// ask gets a route, or with a body posts to it. It throws an Error in words for the person.
async function ask(route, body, signal) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal };
  let reply;
  try {
    reply = await fetch(route, body && post);
  } catch {
    throw new Error("The desk has stopped. What it reported as saved is safe. Start cfgrade review again, and open its new address.");
  }
  if (!reply.ok) throw Object.assign(new Error((await reply.text()).trim()), { status: reply.status });
  return reply.json();
}

function show(id, text) {
  $(id).textContent = text;
  $(id).hidden = !text;
}

// Actions run in turn, so none sees another half done.
let lastAction = Promise.resolve();

function inTurn(action) {
  lastAction = lastAction.then(action).catch(error => show($("bench").hidden ? "problem" : "refused", error.message));
}
