import { define } from "skerry";

define("x-hello", ({ host }) => host.append("Hello"));
