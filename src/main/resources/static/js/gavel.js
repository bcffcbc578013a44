// What every page may use. Each part does nothing on a page that has no use for it.
import { guardForms, showProblems } from './forms.js';

guardForms();
showProblems();

const charts = document.querySelectorAll('canvas[data-chart]');
if (charts.length) import('./charts.js').then(({ draw }) => charts.forEach(draw));

// A panel that scrolls sideways must be reachable by keyboard.
for (const panel of document.querySelectorAll('.panel')) {
  if (panel.scrollWidth > panel.clientWidth) panel.tabIndex = 0;
}

const job = document.querySelector('[data-job]');
if (job) follow(job, 150);

async function follow(panel, pause) {
  const reply = await fetch(`/api/v1/jobs/${panel.dataset.job}`).catch(() => null);
  if (reply?.ok) {
    const { state, percent, step } = await reply.json();
    if (state === 'DONE' || state === 'FAILED') return location.reload();
    panel.querySelector('progress').value = percent;
    if (step) panel.querySelector('[role=status]').textContent = step;
  } else if (reply?.status === 401) {
    return location.reload();
  }
  setTimeout(() => follow(panel, Math.min(pause * 1.5, 1500)), pause);
}
