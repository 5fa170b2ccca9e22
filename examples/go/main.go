// The example page from Go and html/template: `npm run example go`.
package main

import (
	"encoding/json"
	"html/template"
	"log"
	"net/http"
	"os"
)

type Review struct {
	Author string `json:"author"`
	Text   string `json:"text"`
}

type Product struct {
	Name      string
	Price     float64
	Stock     int
	GiftWrap  bool
	Express   bool
	Discount  *float64
	Engraving *string
	Options   map[string]string
	Reviews   []Review
}

// toJSON returns a plain string, which html/template then escapes for the attribute.
func toJSON(value any) (string, error) {
	text, err := json.Marshal(value)
	return string(text), err
}

func readProduct() (product Product, err error) {
	text, err := os.ReadFile("../shared/product.json")
	if err == nil {
		err = json.Unmarshal(text, &product)
	}
	return product, err
}

func main() {
	page := template.Must(template.New("page.html").Funcs(template.FuncMap{"json": toJSON}).ParseFiles("page.html"))
	files := http.FileServer(http.Dir("../shared"))

	http.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/" {
			files.ServeHTTP(w, r)
			return
		}
		product, err := readProduct()
		if err == nil {
			err = page.Execute(w, product)
		}
		if err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
		}
	})

	port := os.Getenv("PORT")
	if port == "" {
		port = "8000"
	}
	log.Fatal(http.ListenAndServe("127.0.0.1:"+port, nil))
}
