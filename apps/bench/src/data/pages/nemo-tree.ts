import '@nemo-web/components/tree';
import { offer } from './timing.js';
import { treeTrial } from './trials.js';

let tree: HTMLElementTagNameMap['nemo-tree'];

offer({
  tree: (count) =>
    treeTrial(
      {
        show(box, items) {
          tree = Object.assign(document.createElement('nemo-tree'), { items, height: 600 });
          box.append(tree);
        },
        expandAll: () => tree.expandAll(),
        text: () => tree.shadowRoot!.textContent,
      },
      count,
    ),
});
