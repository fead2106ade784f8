// The wiring of the card 4.7. The original schematic is lost: this is a reconstruction from the
// manual's text. docs/hardware.md says which connections the manual states and which are ours.
import { CABLE_PINS } from './names';

const GROUNDED_CABLE_PINS = CABLE_PINS.filter((pin) => pin % 2 === 1).map((pin) => `cable.${pin}`);

const SUPPLY = {
  '+12V': 'IC8.40 C3.1 C4.1',
  '+5V': `IC1.14 IC2.16 IC3.16 IC4.20 IC5.14 IC6.14 IC7.14 IC8.21 IC9.8 IC10.14 IC11.16 IC12.16
    IC13.14 IC14.14 IC15.14 IC16.14 C1.1 C2.1 C7.1
    R1.2 R2.2 R3.2 R4.2 R5.2 R6.2 R7.2 R8.2 R9.2 R12.2 R13.2 R14.2 R15.2
    IC6.10 IC6.12 IC8.22 IC8.23 IC10.1 IC10.4 IC10.10 IC10.13 IC11.2 IC11.3`,
  '0V': `IC1.7 IC2.8 IC3.8 IC4.10 IC5.7 IC6.7 IC7.7 IC8.20 IC9.4 IC10.7 IC11.8 IC12.8
    IC13.7 IC14.7 IC15.7 IC16.7 C1.2 C2.2 C3.2 C4.2 C7.2 C8.2 MP.0V
    IC2.2 IC2.4 IC3.3 IC3.4 IC3.5 IC9.6 IC11.9 ${GROUNDED_CABLE_PINS.join(' ')}`,
};

const ADDRESS_DECODER = {
  A0: 'IC8.5',
  A1: 'IC8.6',
  A2: 'IC3.1',
  A3: 'IC3.2',
  A4: 'IC2.10',
  A5: 'IC2.12',
  A6: 'IC2.13',
  A7: 'IC2.15',
  SA4: 'IC2.9 R1.1',
  SA5: 'IC2.11 R2.1',
  SA6: 'IC2.14 R3.1',
  SA7: 'IC2.1 R4.1',
  '/IOR': 'IC1.1 IC4.1 IC8.4',
  '/IOW': 'IC1.2 IC7.2 IC7.13 IC8.2',
  IO: 'IC1.3 IC2.3',
  SELECT: 'IC2.6 IC3.6 IC1.4 IC1.5',
  '/EN': 'IC1.6 IC4.19',
  '/Y0': 'IC3.15 IC8.3',
  '/Y1': 'IC3.14 IC7.12',
  '/Y2': 'IC3.13 IC7.1',
};

/** D0 to D7 on the system bus, and ID0 to ID7 behind the bus driver. */
const DATA_BUS = {
  D0: 'IC4.9',
  D1: 'IC4.8',
  D2: 'IC4.7',
  D3: 'IC4.6',
  D4: 'IC4.5',
  D5: 'IC4.4',
  D6: 'IC4.3',
  D7: 'IC4.2',
  ID0: 'IC4.11 IC8.7 IC12.4',
  ID1: 'IC4.12 IC8.8 IC12.5',
  ID2: 'IC4.13 IC8.9 IC12.13',
  ID3: 'IC4.14 IC8.10 IC12.12',
  ID4: 'IC4.15 IC8.11',
  ID5: 'IC4.16 IC8.12',
  ID6: 'IC4.17 IC8.13',
  ID7: 'IC4.18 IC8.14',
};

const WAIT_CIRCUIT = {
  '/RESOUT': 'IC5.9 IC8.19 IC11.11 IC12.1 MP.M',
  RESET: 'IC5.8 IC7.5',
  DRQ: 'IC8.38 IC7.9 R6.1 MP.E',
  INTRQ: 'IC8.39 IC7.10 R5.1 MP.F',
  REQUEST: 'IC7.8 IC7.4',
  RELEASE: 'IC7.6 IC5.5',
  '/RELEASE': 'IC5.6 IC6.13',
  'WAIT CLK': 'IC7.3 IC6.11',
  '/WAIT': 'IC6.8 D1.2',
  'READY OUT': 'D1.1',
  READY: 'MP.L',
  'RST5.5': '',
  'RST6.5': '',
  'RST7.5': '',
};

const CONTROL_PORT = {
  'PORT CLK': 'IC7.11 IC12.9 IC11.10',
  SEL0: 'IC12.2 IC16.3',
  SEL1: 'IC12.7 IC16.5',
  '/DDENS': 'IC12.15 IC8.37 IC9.5',
  'SIDE SEL': 'IC12.10 IC16.9',
  'MOT ON': 'IC11.5 IC16.1 MP.K',
  'MOTOR RC': 'IC11.7 R8.1 C6.1',
  'MOTOR C': 'IC11.6 C6.2',
  '/MOT ON': 'IC16.2 cable.16',
  '/SEL0': 'IC16.4 cable.10',
  '/SEL1': 'IC16.6 cable.12',
  '/SIDE SEL': 'IC16.8 cable.32',
};

const CLOCKS = {
  'OSC IN': 'Q1.1 IC13.1 R10.1 C8.1',
  'OSC MID': 'IC13.2 IC13.3 R10.2 R11.1',
  'OSC OUT': 'IC13.4 IC13.5 R11.2 Q1.2',
  '4 MHz': 'IC13.6 IC10.3 IC9.3',
  '2 MHz': 'IC10.5 IC10.11',
  '/2 MHz': 'IC10.6 IC10.2',
  '1 MHz': 'IC10.9 IC8.24',
  '/1 MHz': 'IC10.8 IC10.12',
};

const TO_THE_DRIVE = {
  STEP: 'IC8.15 IC15.1',
  DIRC: 'IC8.16 IC15.3',
  WG: 'IC8.30 IC15.5',
  WD: 'IC8.31 IC15.9',
  '/WF': 'IC8.33 R7.1',
  '/STEP': 'IC15.2 cable.20',
  '/DIRC': 'IC15.4 cable.18',
  '/WG': 'IC15.6 cable.24',
  '/WDATA': 'IC15.8 cable.22 MP.G',
};

const FROM_THE_DRIVE = {
  '/INDEX': 'cable.8 IC14.1 R12.1',
  '/TRACK0': 'cable.26 IC14.3 R13.1',
  '/WRPT': 'cable.28 IC14.5 R14.1',
  '/RDATA': 'cable.30 IC9.1 R15.1',
  INDEX: 'IC14.2 IC13.9',
  TRACK0: 'IC14.4 IC13.11',
  WRPT: 'IC14.6 IC13.13',
  '/IP': 'IC13.8 IC8.35 IC11.1 MP.D',
  '/TR00': 'IC13.10 IC8.34 MP.C',
  '/WPRT': 'IC13.12 IC8.36',
  LWREADY: 'IC11.13 IC8.32 MP.H',
  'READY RC': 'IC11.15 R9.1 C5.1',
  'READY C': 'IC11.14 C5.2',
  RCLK: 'IC9.2 IC8.26 MP.A',
  '/RAW READ': 'IC9.7 IC8.27 MP.B',
};

const BLOCKS = [
  SUPPLY,
  ADDRESS_DECODER,
  DATA_BUS,
  WAIT_CIRCUIT,
  CONTROL_PORT,
  CLOCKS,
  TO_THE_DRIVE,
  FROM_THE_DRIVE,
];

export const FDC_NETS: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  BLOCKS.flatMap((block) => Object.entries(block)).map(([net, points]) => [
    net,
    points.match(/\S+/g) ?? [],
  ]),
);

export const FDC_LINKS: Readonly<Record<string, readonly [string, string]>> = {
  SA4: ['SA4', '0V'],
  SA5: ['SA5', '0V'],
  SA6: ['SA6', '0V'],
  SA7: ['SA7', '0V'],
  J1: ['READY OUT', 'READY'],
  J2: ['INTRQ', 'RST5.5'],
  J3: ['INTRQ', 'RST6.5'],
  J4: ['INTRQ', 'RST7.5'],
};
