# Prints what ERB makes of each kind of value.

require "bigdecimal"
require "erb"
require "json"

include ERB::Util

puts ERB.new(<<~'ERB').result
  <x-probe id="true" flag="<%= h true %>"></x-probe>
  <x-probe id="false" flag="<%= h false %>"></x-probe>
  <x-probe id="nothing as a boolean" flag="<%= h nil %>"></x-probe>
  <x-probe id="nothing as a JSON boolean" flag="<%= h nil.to_json %>"></x-probe>
  <x-probe id="nothing as a number" amount="<%= h nil %>"></x-probe>
  <x-probe id="nothing as text" text="<%= h nil %>"></x-probe>
  <x-probe id="decimal" amount="<%= h BigDecimal("1249.5") %>"></x-probe>
  <x-probe id="map" json="<%= h({ "a" => 1 }) %>"></x-probe>
ERB
