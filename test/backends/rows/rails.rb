# Prints an order's form with Rails' own helpers. Given a posted body on standard input, it saves that and prints
# the lines, or else the form with its errors.
require "action_view"
require "active_record"
require "json"
require "rack"

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:orders)
ActiveRecord::Base.connection.create_table(:lines) do |table|
  table.references :order
  table.string :product
end

class ApplicationRecord < ActiveRecord::Base
  self.abstract_class = true
end

class Order < ApplicationRecord
  has_many :lines
  accepts_nested_attributes_for :lines, allow_destroy: true
end

class Line < ApplicationRecord
  validates :product, exclusion: %w[Kraken]
end

order = Order.create!(lines: %w[Anchor Buoy].map { |product| Line.new(product: product) })
posted = Rack::Utils.parse_nested_query($stdin.read)["order"]

if posted && order.update(posted)
  puts JSON.generate(Line.order(:id).pluck(:id, :product))
else
  # Rails' default since 5.2, which an application's configuration would load.
  ActionView::Helpers::FormHelper.form_with_generates_ids = true
  view = ActionView::Base.with_empty_template_cache.with_view_paths([__dir__])
  view.lookup_context.prefixes = [""]
  view.define_singleton_method(:protect_against_forgery?) { false }
  puts view.render(template: "order", locals: { order: order })
end
