// A PID controller that heats a simulated tank, with a template for tuning it.
export const manifest = {
  name: 'pid-control',
  version: '1.0.0',
  description: 'Simulates a PID loop',
  capabilities: ['template'],
};

const STEP_SECONDS = 0.1;
const TRACE_LENGTH = 300;
const ROOM_TEMPERATURE = 20;
/** The tank closes most of the gap to its resting temperature in this many seconds. */
const LAG_SECONDS = 4;
const FULL_POWER = 100;

const SETTINGS = [
  { key: 'kp', label: 'Kp', value: 2, handler: 'on_gain_change' },
  { key: 'ki', label: 'Ki', value: 1.5, handler: 'on_gain_change' },
  { key: 'kd', label: 'Kd', value: 0, handler: 'on_gain_change' },
  { key: 'setpoint', label: 'Setpoint', value: 60, handler: 'on_setpoint_change' },
];

export function register(registry) {
  const inputs = SETTINGS.map(
    ({ key, label, value, handler }) =>
      `<input id="${key}_input" label="${label}" value="${value}" on-input="${handler}" />`,
  );
  registry.register_template(
    'pid_control',
    `<panel title="PID controller" width="300" spacing="12">
      ${inputs.join('\n')}
      <switch id="enable_switch" label="Enable" checked="true" on-change="on_enable_toggle" />
      <label id="output_label" text="Output: 0.000" bind-text="data.\${ns}.output_display" />
    </panel>`,
  );
}

export function init(context) {
  const settings = Object.fromEntries(SETTINGS.map(({ key, value }) => [key, value]));
  const atRest = { process_variable: ROOM_TEMPERATURE, integral: 0, rate: 0, trace: [] };
  context.set_data('pid', { ...settings, ...atRest, enabled: true });
}

function control({ kp, ki, kd, setpoint, process_variable, integral, rate, enabled }) {
  if (!enabled) return { output: 0, integral: 0 };
  const error = setpoint - process_variable;
  // The derivative is the measurement's, so that a new setpoint gives the heater no kick.
  const wanted = kp * error + integral - kd * rate;
  const output = Math.min(FULL_POWER, Math.max(0, wanted));
  // While the heater is at a limit, the integral may only lead it away from there.
  const isWindingUp = (wanted - output) * error > 0;
  return { output, integral: isWindingUp ? integral : integral + ki * error * STEP_SECONDS };
}

export function tick(context) {
  const pid = context.get_data('pid');
  const { output, integral } = control(pid);
  const rate = (ROOM_TEMPERATURE + output - pid.process_variable) / LAG_SECONDS;
  const measured = pid.process_variable + rate * STEP_SECONDS;
  const point = { time: Date.now(), measured, setpoint: pid.setpoint };
  context.set_data('pid', {
    ...pid,
    output,
    integral,
    rate,
    output_display: `Output: ${output.toFixed(3)}`,
    process_variable: measured,
    trace: [...pid.trace.slice(1 - TRACE_LENGTH), point],
  });
  return STEP_SECONDS * 1000;
}
