import '../packages/components/src/image/define.js';
import { picture } from './support/picture.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Image',
  component: 'nemo-image',
  render: element('nemo-image'),
} satisfies Meta;

export const Default: Story = { args: { src: picture, alt: 'The sun over waves' } };

export const Cover: Story = {
  args: {
    src: picture,
    alt: 'The sun over waves',
    fit: 'cover',
    width: 320,
    height: 64,
    rounded: 'lg',
  },
};

export const Missing: Story = { args: { alt: 'Floor plan of hall 2', width: 240 } };
