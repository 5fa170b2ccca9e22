import "skerry/island";
import "skerry/live";
import { computed } from "nanostores";
import { define } from "skerry";
import { defineCounter } from "./counter.js";

defineCounter({ define, computed });
