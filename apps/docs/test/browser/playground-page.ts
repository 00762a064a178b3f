/** Opens the playground on its blank page, which runs nothing, and gives what a user can do and see there. */
export async function openPlayground(open) {
  const localStorage = [{ name: 'ndkit-playground/v1/open', value: 'Blank page' }];
  const page = await open('/playground', { localStorage });
  const editor = page.getByRole('textbox', { name: 'Code' });
  const output = page.getByRole('region', { name: 'Output' });
  const status = page.locator('.playground').getByRole('status');
  const press = (name) => page.getByRole('button', { name, exact: true }).click();

  /** Waits for the run to end, and gives its output. */
  async function result() {
    await status.filter({ hasText: /Finished|Failed|Stopped/ }).waitFor();
    return output.innerText();
  }

  async function type(code) {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
  }

  async function start(code) {
    await type(code);
    await press('Run');
  }

  /** `content` is text, bytes, or a number of megabytes. */
  async function drop(name, content, target = page.getByText('Drop a .npy or CSV file')) {
    const dataTransfer = await page.evaluateHandle(
      ([name, content]) => {
        const isSize = typeof content === 'number';
        const parts = isSize ? Array(content).fill(new Blob([new Uint8Array(1e6)])) : [content];
        const transfer = new DataTransfer();
        transfer.items.add(new File(parts, name));
        return transfer;
      },
      [name, content],
    );
    await target.dispatchEvent('drop', { dataTransfer });
  }

  await editor.waitFor();
  return {
    page,
    editor,
    output,
    status,
    programs: page.getByRole('combobox', { name: 'Program' }),
    press,
    result,
    type,
    start,
    run: (code) => start(code).then(result),
    drop,
  };
}
