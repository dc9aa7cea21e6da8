// An MQTT broker on loopback, and simulated sensors that publish to it: `node simulate.mjs PORT`.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Aedes } from 'aedes';

const ROOMS = ['boiler-room', 'cold-store', 'dock', 'lab', 'office', 'warehouse'];

const broker = await Aedes.createBroker();
await once(createServer(broker.handle).listen(Number(process.argv[2]), '127.0.0.1'), 'listening');

const sensors = ROOMS.map((room, index) => ({
  room,
  offset: index - 2.5,
  celsius: 18 + index,
  battery: 95 - index * 14,
}));
let target = 21;

const publish = (topic, value) =>
  broker.publish({ topic, payload: JSON.stringify(value), retain: true }, () => {});

broker.subscribe(
  'control/target',
  ({ payload }, done) => {
    if (Number.isFinite(Number(payload))) target = Number(payload);
    console.log(`The target is now ${target} °C.`);
    report();
    done();
  },
  () => {},
);

function report() {
  const mean = sensors.reduce((total, { celsius }) => total + celsius, 0) / sensors.length;
  publish('fleet/summary', { mean, target });
}

setInterval(() => {
  for (const sensor of sensors) {
    sensor.celsius += (target + sensor.offset - sensor.celsius) * 0.1 + (Math.random() - 0.5) * 0.4;
    const { room, celsius, battery } = sensor;
    publish(`sensors/${room}`, {
      room,
      celsius,
      battery,
      state: battery < 30 ? 'Degraded' : 'Healthy',
    });
  }
  report();
}, 1000);

console.log('The simulated broker is up.');
