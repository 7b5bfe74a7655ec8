// The JSON of docs/web.md, and what the page makes of it.

type XY = { x: number, y: number };
type Kind = 'taxi' | 'request' | 'parking';
type Choice = { kind: Kind, id: string };
type Marks<T> = [number, T][];
type Leg = [arriveS: number, fromM: number, toM: number, links: number[], linkTimesS: number[] | null];
type Place = { link: string, offset_m: number };

type RunStatus = {
    name: string, start_s: number, end_s: number, last_s: number, cycle_s: number, window_s: number, live: boolean,
    ended: boolean, damage: string | null,
};
type Links = { ids: string[], length_m: number[], time_s: number[], shapes: number[][] };
type Tally = { requests: number, served: number, rejected: number, mean_wait_s: number | null };
type Zone = Tally & { id: string, rings: number[][] };
type Bins = { bin_s: number, bins: (Tally & { from_s: number })[] };
type RunWindow = {
    from_s: number, to_s: number, known_s: number,
    taxis: {
        id: string, status: Marks<string>, people: Marks<number>, legs: Marks<Leg>, repair: Marks<number>,
        silence: Marks<number>,
    }[],
    customers: { id: string, kerb: Marks<{ state: string, link: number, offset_m: number } | null> }[],
    parking: { id: string, link: number, offset_m: number, queue: Marks<number> }[],
    roads: Marks<{ link: number, closed: boolean }[]>,
    outage: Marks<number>,
};
type TaxiView = {
    id: string, status: string, activity: string, until_s: number | null, position: Place | null, seats: number,
    people_on_board: number, on_board: string[], route: string[], parking: string | null,
    out_of_contact_until_s: number | null, start_s: number, end_s: number | null,
    plan: { kind: string, request: string | null, position: Place, fixed: boolean, arrive_s: number | null }[],
};
type RequestView = {
    id: string, status: string, reason: string | null, party: number, taxi: string | null, position: Place | null,
    origin: Place | null, destination: Place | null, asked_s: number, wanted_s: number,
    latest_arrival_s: number | null, fare: number | null, ended_s: number | null,
};
type ParkingView = { id: string, position: Place, capacity: number | null, queue: string[], customers: string[] };
type Story = { steps: { time_s: number, kind: string, text: string }[] };
type Offer = {
    time_s: number, from: XY, to: XY, route: number[], from_m: number, to_m: number, direct_s: number,
    direct_m: number, latest_pickup_s: number | null, latest_arrival_s: number | null, fare: number,
};
type ForkKey = { key: string, label: string, value: string | null, choices: string[] };

/** Something on the map at one instant. `look` is a key of LOOKS, and `count` its people or its queue. */
type Dot = XY & Choice & { look: string, count: number, opacity?: number, link?: number, offsetM?: number };
type Frame = { dots: Dot[], roads: { link: number, closed: boolean }[], outageUntil: number };
/** What the panel adds to the map. The route runs from `fromM` on its first link to `toM` on its last. */
type Overlay = {
    pins: (XY & { label: string, pickup: boolean })[],
    route?: { links: number[], fromM: number, toM: number, taxi?: string },
    focus?: Choice,
};
