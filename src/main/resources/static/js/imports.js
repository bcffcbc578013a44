// Files dropped anywhere on the page go into the form. One past the limit is refused before it is sent.
const zone = document.querySelector('[data-drop]');
const input = zone?.querySelector('input');

if (zone) {
  document.addEventListener('dragover', event => {
    event.preventDefault();
    zone.classList.add('over');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('over'));
  document.addEventListener('drop', event => {
    event.preventDefault();
    zone.classList.remove('over');
    if (!event.dataTransfer.files.length) return;
    input.files = event.dataTransfer.files;
    checkSizes();
    input.form.querySelector('button').focus();
  });
  input.addEventListener('change', checkSizes);
}

function checkSizes() {
  const large = [...input.files].find(file => file.size > Number(zone.dataset.mostBytes));
  input.setCustomValidity(large ? `${large.name} is past the limit of 1 GB. Split it into smaller files.` : '');
  input.reportValidity();
}
