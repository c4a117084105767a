
async function send(route, fields, signal) {
  try {
    const response = await fetch(route, {method: "POST", body: new URLSearchParams(fields), signal});
    let text = await response.text();
    // A browser without scripts uses some routes too, so they refuse with a page.
    if (!response.ok && response.headers.get("Content-Type")?.startsWith("text/html")) {
      text = /<p class="callout wait">([^<]*)/.exec(text)?.[1] ?? response.statusText;
    }
    return {
      ok: response.ok, text, retryAfter: Number(response.headers.get("Retry-After")),
      filename: /filename="(.*)"/.exec(response.headers.get("Content-Disposition"))?.[1],
    };
  } catch {
    return {ok: false, text: "The server cannot be reached. Press Check to try again."};
  }
}

addEventListener("DOMContentLoaded", startPage);
