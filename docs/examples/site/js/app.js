import { walkingTime } from './pace.js';

const distance = document.querySelector('#distance');
const estimate = document.querySelector('#estimate');

function show() {
  estimate.value = `${distance.value} km takes ${walkingTime(distance.valueAsNumber)}`;
}

distance.addEventListener('input', show);
show();
