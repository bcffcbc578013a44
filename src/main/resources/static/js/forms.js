import { element } from './element.js';

/** Asks before a form or button with data-confirm is sent, and ignores a second click. */
export function guardForms() {
  let confirmed = null;
  document.addEventListener('submit', async event => {
    const { target: form, submitter } = event;
    if (event.defaultPrevented || form.getAttribute('method')?.toLowerCase() !== 'post') return;
    if (form.hasAttribute('aria-busy')) return event.preventDefault();
    const question = submitter?.dataset.confirm ?? form.dataset.confirm;
    if (question && confirmed !== form) {
      event.preventDefault();
      if (await ask(question, submitter?.textContent.trim() || 'Confirm')) {
        confirmed = form;
        form.requestSubmit(submitter);
        confirmed = null;
      }
      return;
    }
    form.setAttribute('aria-busy', 'true');
    // A form that downloads a file never leaves its page.
    setTimeout(() => form.removeAttribute('aria-busy'), 4000);
  });
  document.addEventListener('change', ({ target }) => {
    if (target.matches('[data-submit-on-change]')) target.form.requestSubmit();
  });
}

function ask(question, action) {
  const yes = element('button', { className: 'btn btn-primary', value: 'yes', textContent: action });
  const no = element('button', { className: 'btn btn-outline-secondary', textContent: 'Cancel', autofocus: true });
  const dialog = element('dialog', { ariaLabel: 'Confirm' },
    element('p', { textContent: question }),
    element('form', { method: 'dialog', className: 'actions' }, no, yes));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'yes');
  }));
}

/** After a refused form: puts back what was typed, ties each problem to its field, and focuses the summary. */
export function showProblems() {
  const summary = document.querySelector('.error-summary');
  const typed = JSON.parse(summary?.dataset.typed ?? 'null');
  const form = typed && sender(typed);
  if (form) {
    refill(form, typed.values);
    summary.querySelectorAll('li').forEach(problem => mark(form, problem));
    for (let part = form.closest('details'); part; part = part.parentElement.closest('details')) part.open = true;
  }
  summary?.focus();
}

/** Several forms may share an address. Their hidden fields tell them apart. */
function sender({ action, values }) {
  const sendsThere = (node, name) => node.hasAttribute(name) && new URL(node.getAttribute(name), location.href).pathname === action;
  const forms = [...document.querySelectorAll('form[method=post i]')].filter(form =>
    sendsThere(form, 'action') || [...form.querySelectorAll('[formaction]')].some(button => sendsThere(button, 'formaction')));
  const same = form => [...form.querySelectorAll('[type=hidden]:not([name=_csrf])')].every(({ name, value }) => values[name]?.includes(value));
  return forms.find(same) ?? (forms.length === 1 ? forms[0] : null);
}

function refill(form, values) {
  const used = {};
  for (const control of form.elements) {
    const sent = values[control.name] ?? [];
    if (control.disabled || control.matches('[type=hidden], [type=file], [type=password], [type=submit], button')) continue;
    if (control.matches('[type=checkbox], [type=radio]')) {
      control.checked = sent.includes(control.value);
    } else if (control.multiple && control.options) {
      for (const option of control.options) option.selected = sent.includes(option.value);
    } else if (sent.length) {
      used[control.name] = (used[control.name] ?? -1) + 1;
      control.value = sent[used[control.name]] ?? '';
    }
    control.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

/** A problem that starts with a field's label or name is about that field. The longest match wins. */
function mark(form, problem) {
  const sentence = problem.textContent;
  const [, control] = [...form.elements]
    .filter(field => field.id && field.labels?.length)
    .flatMap(field => [field.labels[0].textContent.replace(/\(.*/, '').trim(), field.name].map(name => [name, field]))
    .filter(([name]) => name && [' ', ':'].some(end => sentence.toLowerCase().startsWith(name.toLowerCase() + end)))
    .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  if (!control) return;
  const message = element('div', { className: 'invalid-feedback', id: `${control.id}-problem`, textContent: sentence });
  control.classList.add('is-invalid');
  control.setAttribute('aria-invalid', 'true');
  control.setAttribute('aria-describedby', message.id);
  control.after(message);
  problem.replaceChildren(element('a', { href: `#${control.id}`, textContent: sentence }));
}
