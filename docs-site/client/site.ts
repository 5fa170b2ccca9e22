// The site's interactive parts. Each is a Skerry component on markup that reads well without it.
import "skerry/island";
import "./code.ts";
import "./example.ts";
import "./light.ts";
import "./navigation.ts";
import "./search.ts";
import "./theme.ts";
