import '/webjars/chart.js/dist/chart.umd.js';

const COLOURS = ['#1f4fa3', '#d9a441', '#2a8a6b', '#a82323', '#6b4fa3', '#566174'];
const BEFORE = '#aab4c5';

Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.color = '#566174';

/** Draws the chart that the canvas describes in its data-chart attribute. */
export function draw(canvas) {
  const { type, labels, series, unit } = JSON.parse(canvas.dataset.chart);
  const [lines, rows] = [type === 'lines', type === 'rows'];
  const shown = (value, digits) => value.toLocaleString('en', { maximumFractionDigits: digits }) + unit;
  const colours = series[0]?.name === 'Before' ? [BEFORE, ...COLOURS] : COLOURS;
  if (rows) canvas.parentElement.style.height = `${Math.max(140, 70 + labels.length * (8 + 10 * series.length))}px`;
  const values = { ticks: { callback: value => shown(value, 4), maxTicksLimit: 6 }, grid: { color: '#eceff4' }, border: { display: false } };
  const names = { grid: { display: false }, ticks: lines ? { maxTicksLimit: 7, maxRotation: 0 } : { autoSkip: !rows } };
  new Chart(canvas, {
    type: lines ? 'line' : 'bar',
    data: {
      labels,
      datasets: series.map(({ name, values: data }, i) => ({
        label: name, data, backgroundColor: colours[i % colours.length], borderColor: colours[i % colours.length],
        borderWidth: lines ? 1.75 : 0, pointRadius: labels.length > 1 ? 0 : 3, borderRadius: 2, maxBarThickness: 36,
      })),
    },
    options: {
      animation: false, maintainAspectRatio: false, indexAxis: rows ? 'y' : 'x',
      interaction: { mode: 'index', axis: rows ? 'y' : 'x', intersect: false },
      scales: rows ? { x: values, y: names } : { x: names, y: values },
      plugins: {
        legend: { display: series.length > 1, align: 'end', labels: { boxWidth: 10, boxHeight: 10 } },
        tooltip: { callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${raw === null ? '–' : shown(raw, 4)}` } },
      },
    },
  });
}
