// The run's JSON API. A token comes in the address after "#", which browsers never send.
const token = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("token");

/** The server's refusal of a request, as opposed to a server that cannot be reached. */
export class Refusal extends Error {}

async function request(path, method, body) {
  const headers = {};
  if (token) headers.Authorization = `Bearer ${token}`;
  if (body) headers["Content-Type"] = "application/json";
  const response = await fetch(path, { method, headers, body, cache: "no-store" });
  if (!response.ok) {
    const reason = await response.json().catch(() => ({}));
    throw new Refusal(reason.error ?? response.statusText);
  }
  return response;
}

export const get = async (name) => (await request(`api/${name}`, "GET")).json();

export const post = async (name, body = {}) =>
  (await request(`api/${name}`, "POST", JSON.stringify(body))).json();

/** Returns an address for the report that still works after the server has gone. */
export async function keepReport() {
  return URL.createObjectURL(await (await request("report.html", "GET")).blob());
}
