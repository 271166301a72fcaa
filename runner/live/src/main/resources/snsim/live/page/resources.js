// What requests wait for, by the API's names. The colours stay apart with colour blindness.
const RESOURCES = {
  cpu: { name: "CPU", rgb: [0, 100, 170] },
  disk: { name: "Disk", rgb: [205, 85, 0] },
  network: { name: "Network", rgb: [0, 135, 100] },
  memory: { name: "Memory", rgb: [110, 65, 170] },
  locks: { name: "Locks", rgb: [200, 30, 110] },
  log: { name: "Log", rgb: [140, 110, 0] },
  slots: { name: "Slots", rgb: [70, 80, 95] },
  admission: { name: "Admission", rgb: [20, 20, 20] },
};

export const resourceOf = (key) => RESOURCES[key] ?? { name: key, rgb: [135, 147, 160] };

export const colourOf = (key) => `rgb(${resourceOf(key).rgb})`;
