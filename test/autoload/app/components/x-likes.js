import { define } from "skerry";
import "./x-likes.css";

define("x-likes", ({ host, on }) => on(host, "click", ({ target }) => target.textContent++));
