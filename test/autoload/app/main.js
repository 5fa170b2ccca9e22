import "skerry/island";
import { autoload } from "skerry/autoload";

autoload(import.meta.glob("./components/*.js"));
