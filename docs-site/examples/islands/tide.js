export default function drawTide(island, { percent }) {
  const meter = Object.assign(document.createElement("meter"), {
    max: 100,
    value: percent,
    ariaLabel: "Tide",
  });
  island.append(meter);
  return () => meter.remove();
}
