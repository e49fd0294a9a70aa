// Draws the figures from the points that plots/engine/charts.py lists. A point is [x, y, low, high].
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const MARKERS = ["circle", "rect", "triangle", "rectRot", "crossRot", "star", "cross", "rectRounded"];
const DASHES = [[], [6, 3], [2, 2], [8, 3, 2, 3], [12, 3]];
const BARS = ["bars", "stacked", "boxes"];

// Strings among the children become text, so no name is ever read as markup.
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function shown(value) {
  if (typeof value !== "number") return value ?? "";
  if (Number.isInteger(value)) return String(value);
  return Math.abs(value) < 1e-3 ? value.toExponential(2) : String(Number(value.toPrecision(4)));
}

function tableOf([header, ...rows]) {
  const line = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, shown(cell))));
  const body = element("tbody");
  for (const row of rows) body.append(line("td", row));
  return element("div", {className: "wide", tabIndex: 0},
                 element("table", {}, element("thead", {}, line("th", header)), body));
}

function valueText([, y, low, high]) {
  if (high === null) return `at least ${shown(y)}`;
  return shown(y) + (low < high ? ` (${shown(low)} to ${shown(high)})` : "");
}

// Chart.js has no intervals. An open one, of a timeout, gets an arrow.
const intervals = {
  id: "intervals",
  afterDatasetsDraw(chart) {
    const {ctx, data: {datasets}, scales, chartArea: area} = chart;
    datasets.forEach((dataset, index) => {
      if (!chart.isDatasetVisible(index)) return;
      ctx.save();
      ctx.strokeStyle = dataset.type === "bar" ? "black" : dataset.borderColor;
      ctx.beginPath();
      chart.getDatasetMeta(index).data.forEach(({x, y: level}, at) => {
        const [, y, low, high] = dataset.data[at].point ?? [];
        const pixel = (value) =>
          Math.max(area.top, Math.min(area.bottom, scales.y.getPixelForValue(value) || area.bottom));
        if (high === null && dataset.sideways) {
          for (const [across, down] of [[0, 0], [6, -3], [6, 3]]) {
            ctx.moveTo(x + 10, level);
            ctx.lineTo(x + across, level + down);
          }
        } else if (high === null) {
          const top = pixel(y) - 14;
          for (const [across, down] of [[0, 10], [-3, 4], [3, 4]]) {
            ctx.moveTo(x, top);
            ctx.lineTo(x + across, top + down);
          }
        } else if (low < high && !dataset.sideways) {
          ctx.moveTo(x, pixel(low));
          ctx.lineTo(x, pixel(high));
        }
      });
      ctx.stroke();
      if (dataset.mean) {
        ctx.fillStyle = "black";
        ctx.fillRect(scales.x.getPixelForValue(dataset.mean) - 1,
                     scales.y.getPixelForValue(dataset.data[0].y) - 9, 2, 18);
      }
      ctx.restore();
    });
  },
};

// A timeout has only its arrow: no marker, no line to it and no filled bar.
const isLate = (mark) => mark?.point?.[3] === null;

function datasetOf(panel, series, range) {
  const style = {label: series.name, borderColor: series.colour, borderWidth: 1.5};
  if (panel.kind === "dots") {
    return {...style, type: "scatter", sideways: true, mean: series.mean, clip: false,
            backgroundColor: series.colour + "99",
            data: series.points.map((point) => ({x: point[1], y: panel.series.indexOf(series), point})),
            pointRadius: series.points.map((point) => isLate({point}) ? 0 : 3.5)};
  }
  if (BARS.includes(panel.kind)) {
    const places = new Map(panel.categories.map(([name], place) => [name, place]));
    return {...style, type: "bar", borderWidth: 1, maxBarThickness: 40,
            backgroundColor: series.points.map((point) => series.colour + (isLate({point}) ? "00" : "dd")),
            grouped: panel.series.some((each) => each.points.length > 1) ||
                     panel.series.length > panel.categories.length,
            data: series.points.map((point) => ({x: places.get(point[0]), y: point[1], point}))};
  }
  const marks = series.points.flatMap((point) =>
    (point[0] === null ? range : [point[0]]).map((x) => ({x, y: point[1], point})));
  const isProfile = panel.kind === "profile";
  if (isProfile) marks.push({...marks.at(-1), x: range[1]});
  const isJoined = series.guide || isProfile ||
                   (panel.kind !== "scatter" && new Set(marks.map(({x}) => x)).size === marks.length);
  const isDense = series.guide || isProfile || panel.kind === "cactus";
  return {...style, type: "scatter", data: marks, showLine: isJoined, stepped: isProfile,
          borderDash: DASHES[series.shape % DASHES.length], backgroundColor: "transparent",
          pointStyle: MARKERS[series.shape % MARKERS.length], pointHoverRadius: 6, clip: false,
          pointRadius: marks.map((mark) => isDense || isLate(mark) ? 0 : 3.5),
          segment: {borderColor: ({p0, p1}) => isLate(p0.raw) || isLate(p1.raw) ? "transparent" : undefined}};
}

function axisOf({label, log}) {
  const axis = {type: log ? "logarithmic" : "linear", title: {display: label !== "", text: label},
                grid: {color: "#eee"}, ticks: {maxRotation: 0, callback: tickText}};
  if (!log) return axis;
  return {...axis, afterBuildTicks(scale) {
    const digit = ({value}) => Number(value.toExponential(3).split("e")[0]);
    const wanted = scale.max > 100 * scale.min ? [1] : [1, 2, 5];
    const kept = scale.ticks.filter((tick) => wanted.includes(digit(tick)));
    if (kept.length > 1) scale.ticks = kept;
  }};
}

function tickText(value) {
  const size = Math.abs(value);
  const short = Number(value.toPrecision(6));
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? short.toExponential() : String(short);
}

function drawPanel(panel, holder) {
  const numbers = (place) => panel.series.flatMap((series) => series.points.map((point) => point[place]))
    .filter((value) => typeof value === "number");
  const rangeOf = (values) => [Math.min, Math.max].map((pick) =>
    values.reduce((kept, value) => pick(kept, value), values[0] ?? 1));
  const datasets = panel.series.map((series) => datasetOf(panel, series, rangeOf(numbers(0))));
  const isSideways = panel.kind === "dots";
  if (panel.diagonal) {
    const data = isSideways ? [-0.5, panel.series.length - 0.5].map((y) => ({x: 1, y}))
                            : rangeOf([...numbers(0), ...numbers(1)]).map((x) => ({x, y: x}));
    datasets.push({type: "scatter", data, showLine: true, pointRadius: 0,
                   borderColor: "#8c8c8c", borderWidth: 1, borderDash: DASHES[1]});
  }
  const scales = {x: axisOf(panel.x), y: axisOf(panel.y)};
  // An interval widens the axis by a factor of ten at most, as in the pictures.
  scales.y.suggestedMax = Math.min(rangeOf(numbers(3))[1], 10 * Math.abs(rangeOf(numbers(1))[1]));
  if (panel.series.some((series) => series.points.some((point) => isLate({point})))) {
    scales.y.suggestedMax = (panel.y.log ? 5 : 1.1) * rangeOf(numbers(1))[1];  // Room for the arrows.
  }
  const labels = panel.categories.map(([, label]) => label);
  if (BARS.includes(panel.kind)) {
    scales.x = {type: "category", title: scales.x.title, grid: {display: false}, offset: true,
                ticks: {callback: (place) => labels[place].replace(/^(.{10}).{4,}(.{18})$/u, "$1…$2")}};
    scales.x.stacked = scales.y.stacked = panel.kind === "stacked";
    if (panel.y.log) scales.y.min = 10 ** Math.floor(Math.log10(rangeOf(numbers(1))[0] / 1.1));
    holder.classList.toggle("broad", labels.length * (scales.x.stacked ? 1 : datasets.length) > 40);
  }
  if (isSideways) {
    scales.x = axisOf(panel.y);
    scales.y = {reverse: true, min: -0.5, max: panel.series.length - 0.5, grid: {color: "#eee"},
                afterBuildTicks: (scale) => { scale.ticks = panel.series.map((_, value) => ({value})); },
                ticks: {autoSkip: false, callback: (row) => panel.series[row].name}};
  }
  const canvas = element("canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `${panel.title} ${panel.y.label} against ${panel.x.label}`);
  holder.append(canvas);
  const place = ({raw}) => isSideways ? raw.point[0] : labels[raw.x] ?? `${panel.x.label}: ${shown(raw.x)}`;
  return new Chart(canvas, {
    type: BARS.includes(panel.kind) ? "bar" : "scatter",
    data: {labels, datasets},
    plugins: [intervals],
    options: {
      animation: false, maintainAspectRatio: false, scales, layout: {padding: {top: 14, right: 8}},
      interaction: {mode: "nearest", intersect: false},
      plugins: {
        legend: {display: false},
        title: {display: panel.title !== "", text: panel.title},
        tooltip: {filter: ({raw}, index) => raw.point !== undefined && index < 8, callbacks: {
          title: (items) => items.length === 0 ? "" : [...items[0].raw.point.slice(4), place(items[0])],
          label: ({dataset, raw}) => `${dataset.label}: ${valueText(raw.point)}`}}}}});
}

// A sample of how the series is drawn.
function keyOf(dataset) {
  const canvas = element("canvas", {width: 30, height: 14});
  const pen = Object.assign(canvas.getContext("2d"), {
    strokeStyle: dataset.borderColor, fillStyle: dataset.borderColor + (dataset.showLine === undefined ? "dd" : "00"),
    lineWidth: 1.5});
  if (dataset.type === "bar") {
    pen.fillRect(8, 1, 14, 12);
    return canvas;
  }
  Chart.helpers.drawPoint(pen, {pointStyle: dataset.pointStyle, radius: dataset.pointRadius.some(Boolean) ? 3.5 : 0,
                                borderWidth: 1.5}, 15, 7);
  pen.setLineDash(dataset.borderDash ?? []);
  if (dataset.showLine) pen.stroke(new Path2D("M0 7H30"));
  return canvas;
}

function seriesSwitches(name, charts) {
  const datasets = charts.flatMap((chart) => chart.data.datasets).filter(({label}) => label);
  const boxes = new Map();
  const update = () => {
    for (const dataset of datasets) dataset.hidden = !boxes.get(dataset.label).checked;
    for (const chart of charts) chart.update();
  };
  const switches = element("fieldset", {}, element("legend", {}, name));
  for (const dataset of datasets) {
    if (boxes.has(dataset.label)) continue;
    boxes.set(dataset.label, element("input", {type: "checkbox", checked: true, onchange: update}));
    switches.append(element("label", {}, boxes.get(dataset.label), keyOf(dataset), dataset.label));
  }
  for (const [text, checked] of boxes.size > 4 ? [["All", true], ["None", false]] : []) {
    switches.append(element("button", {type: "button", onclick() {
      for (const box of boxes.values()) box.checked = checked;
      update();
    }}, text));
  }
  return switches;
}

// What the pointer can read off the picture, the keyboard finds here.
function pointList(panels) {
  const list = element("details", {}, element("summary", {}, "The points as a table"));
  list.addEventListener("toggle", () => list.append(tableOf([
    ["panel", "series", "x", "y"],
    ...panels.flatMap((panel) => panel.series.flatMap((series) => series.points.map((point) =>
      [point[4] ?? panel.title, series.name, point[0] ?? "any", valueText(point)])))])), {once: true});
  return list;
}

function drawFigure(place, name, panels) {
  for (const canvas of place.querySelectorAll("canvas")) Chart.getChart(canvas)?.destroy();
  const grid = element("div", {className: "panels"});
  place.replaceChildren(grid);
  place.classList.add("drawn");
  const plotted = panels.filter((panel) => !panel.table);
  const holders = plotted.map(() => grid.appendChild(element("div", {className: "panel"})));
  place.prepend(seriesSwitches(name, plotted.map((panel, at) => drawPanel(panel, holders[at]))));
  for (const {title, table} of panels.filter((panel) => panel.table)) place.append(title, tableOf(table));
  if (plotted.length > 0) place.append(pointList(plotted));
}

// The figures are drawn one at a time, so that the page answers meanwhile. Those in view go first.
const waiting = new Set(document.querySelectorAll("[data-figure]"));
function drawNext() {
  const isInView = (place) => {
    const {top, bottom} = place.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };
  const place = [...waiting].find(isInView) ?? [...waiting][0];
  if (!waiting.delete(place)) return;
  setTimeout(drawNext, 20);
  drawFigure(place, place.dataset.figure, data.figures[place.dataset.figure]);
}
setTimeout(drawNext);
