// Prints what html/template makes of each kind of value.
package main

import (
	"html/template"
	"log"
	"os"
)

const page = `
<x-probe id="true" flag="{{true}}"></x-probe>
<x-probe id="false" flag="{{false}}"></x-probe>
<x-probe id="nil pointer as a boolean" flag="{{.pointer}}"></x-probe>
<x-probe id="nil pointer as a number" amount="{{.pointer}}"></x-probe>
<x-probe id="nil pointer as text" text="{{.pointer}}"></x-probe>
<x-probe id="nil interface as a boolean" flag="{{.nothing}}"></x-probe>
<x-probe id="unknown name" flag="{{.unknown}}"></x-probe>
<x-probe id="large number" amount="{{.large}}"></x-probe>
<x-probe id="map" json="{{.map}}"></x-probe>
<x-probe id="nil slice in a script"><script type="application/json" data-prop="json">{{.slice}}</script></x-probe>
<x-probe id="name that starts with on" once="{{"a b"}}"></x-probe>
<x-probe id="name that holds url" image-url="{{"a b"}}"></x-probe>
<x-probe id="name that is data" data="{{"a:b"}}"></x-probe>
`

func main() {
	values := map[string]any{
		"pointer": (*int)(nil),
		"nothing": nil,
		"large":   1e21,
		"map":     map[string]int{"a": 1},
		"slice":   []int(nil),
	}
	if err := template.Must(template.New("page").Parse(page)).Execute(os.Stdout, values); err != nil {
		log.Fatal(err)
	}
}
