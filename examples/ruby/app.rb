# The example page from Ruby and ERB: `npm run example ruby`.

require "erb"
require "json"
require "webrick"

include ERB::Util

SHARED = File.expand_path("../shared", __dir__)

# JSON with no "<" in it, so that it cannot end a script.
def script_json(value)
  value.to_json.gsub("<") { '\u003c' }
end

def render_page
  product = JSON.parse(File.read("#{SHARED}/product.json", encoding: "bom|utf-8"), symbolize_names: true)
  ERB.new(File.read("#{__dir__}/page.html.erb", encoding: "bom|utf-8")).result_with_hash(product)
end

server = WEBrick::HTTPServer.new(BindAddress: "127.0.0.1", Port: ENV.fetch("PORT", 8000))
files = WEBrick::HTTPServlet::FileHandler.new(server, SHARED)

server.mount_proc("/") do |request, response|
  next files.service(request, response) unless request.path == "/"

  response.content_type = "text/html; charset=utf-8"
  response.body = render_page
end

trap("INT") { server.shutdown }
server.start
