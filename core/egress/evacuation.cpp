#include "core/egress/evacuation.h"

#include "core/egress/detail/crowd.h"
#include "core/egress/detail/reckoning.h"
#include "core/egress/detail/waits.h"
#include "core/egress/dose.h"
#include "core/egress/walking.h"

#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace tqra {
namespace {

using people::Person;

constexpr double stepsPerStride = 5;

struct Door {
    std::vector<Person*> queue; // from both sides, in order of arrival
    double freeS = 0;
    std::optional<double> firstThroughS;
};

/// Steps those who walk or queue, as they get in each other's way. Waits has the rest.
class Evacuation {
public:
    Evacuation(const Tunnel& tunnel, const Egress& egress, const Routes& routes, const Circumstances& circumstances,
               Exposure& exposure, Trace* trace)
        : m_tunnel(tunnel), m_egress(egress), m_routes(routes), m_circumstances(circumstances), m_exposure(exposure),
          m_trace(trace == nullptr && circumstances.explosion ? &m_ownTrace : trace), m_crowd(tunnel),
          m_crews(tunnel, egress, routes, circumstances.detectionS, exposure),
          m_waits(egress, exposure, m_crews, m_trace), m_inRefuge(tunnel.exits.size()),
          m_throughPassage(tunnel.exits.size()) {}

    Outcome run(std::span<const Evacuee> evacuees) {
        seat(evacuees);
        const double lastS = m_egress.maxDurationS;
        for (double step = 0; step * m_egress.stepS < lastS; ++step) {
            if (m_walkers.empty() && m_doors.empty()) {
                if (m_waiting.empty()) {
                    break;
                }
                step = std::max(step, std::floor(m_waiting.back()->timeS / m_egress.stepS) - 1);
            }
            m_endsStride = std::fmod(step + 1, stepsPerStride) == 0 || (step + 1) * m_egress.stepS >= lastS;
            advanceTo(std::min((step + 1) * m_egress.stepS, lastS));
        }
        awaitCrews();
        if (m_circumstances.explosion) {
            people::strike(*m_circumstances.explosion, m_people, *m_trace);
        }
        Outcome outcome = people::reckon(m_people, m_circumstances.vehicles, m_tunnel, m_egress, m_routes);
        for (const double persons : m_inRefuge) {
            outcome.inRefuges += persons;
        }
        if (outcome.stillInside > 0 && (m_routes.burnsAt(lastS) || !m_exposure.isHarmlessAt(lastS))) {
            outcome.undecided = outcome.stillInside;
        }
        if (m_trace != nullptr && m_trace != &m_ownTrace) {
            m_trace->census = people::censusOf(m_people, m_egress.stepS, outcome.endS);
            m_trace->crews = m_crews.ways();
        }
        return outcome;
    }

private:
    void seat(std::span<const Evacuee> evacuees) {
        if (m_trace != nullptr) {
            *m_trace = {.tracks = std::vector<Track>(evacuees.size())};
        }
        const std::span<const Vehicle> vehicles = m_circumstances.vehicles;
        m_people.reserve(evacuees.size());
        for (const Evacuee& evacuee : evacuees) {
            Person& person = m_people.emplace_back(Person{.who = evacuee, .index = m_people.size()});
            if (m_egress.shelter.enabled) {
                person.cabin.emplace(m_egress, m_exposure.ambientC());
            }
            if (evacuee.vehicle && *evacuee.vehicle < vehicles.size()) {
                m_waits.ride(person, vehicles[*evacuee.vehicle], m_circumstances.takesDoseWhileDriving);
            }
            if (person.activity == Activity::Escaped) {
                record(person);
            } else if (person.activity == Activity::Waiting) {
                m_waits.sit(person, m_routes.choose(evacuee.chainageM) ? 0
                                    : m_routes.ways().empty()          ? m_egress.maxDurationS
                                                                       : m_routes.passableFromS());
            }
            if (person.activity == Activity::Walking) {
                makeFor(person, m_routes.choose(evacuee.chainageM, person.timeS).value_or(0));
                m_waiting.push_back(&person);
            }
        }
        std::ranges::sort(
            m_waiting, [](const Person* a, const Person* b) { return std::tie(a->timeS, a) > std::tie(b->timeS, b); });
    }

    void makeFor(Person& person, std::size_t way) {
        person.way = way;
        person.passesFire = person.timeS >= m_routes.passableFromS();
        if (m_trace != nullptr) {
            m_trace->tracks[person.index].wayOutM = m_routes.ways()[way].chainageM;
        }
    }

    void advanceTo(double endS) {
        for (; !m_waiting.empty() && m_waiting.back()->timeS <= endS; m_waiting.pop_back()) {
            m_walkers.push_back(m_waiting.back());
        }
        walkAll(endS);
        for (auto& [way, door] : m_doors) {
            serve(door, way, endS);
        }
        std::erase_if(m_doors, [](const auto& entry) { return entry.second.queue.empty(); });
    }

    void walkAll(double endS) {
        m_crowd.clear();
        if (m_egress.walking.slowedByCrowds) {
            for (const Person* person : m_walkers) {
                m_crowd.add(person->who.chainageM, person->who.persons);
            }
        }
        const bool crowded = m_crowd.slowsAnyone();
        m_arrivals.clear();
        std::erase_if(m_walkers, [&](Person* person) {
            if (!m_endsStride && canStride(*person, crowded)) {
                return false;
            }
            if (m_crews.reaching(person->who.chainageM, person->timeS)) {
                become(*person, Activity::Rescued);
            }
            while (person->activity == Activity::Walking && person->timeS < endS) {
                shunUntenableAir(*person);
                walk(*person, endS, crowded);
            }
            if (person->activity == Activity::Queuing) {
                m_arrivals.push_back(person);
            }
            return person->activity != Activity::Walking;
        });
        std::ranges::sort(
            m_arrivals, [](const Person* a, const Person* b) { return std::tie(a->timeS, a) < std::tie(b->timeS, b); });
        for (Person* person : m_arrivals) {
            m_doors[person->way].queue.push_back(person);
        }
    }

    /// Far from the fire, the way out and any crowd, in air that harms slowly, several steps can be taken as one.
    [[nodiscard]] bool canStride(const Person& person, bool crowded) const {
        constexpr double clearOfFireM = 60;
        constexpr double mostDose = 0.01;
        const double strideS = stepsPerStride * m_egress.stepS;
        const double reachM = 2 * strideS * person.who.speedMS;
        const double offsetM = m_routes.ways()[person.way].chainageM - person.who.chainageM;
        return std::abs(offsetM) > reachM &&
               std::abs(person.who.chainageM - m_routes.fireM()) > clearOfFireM + reachM &&
               std::max(person.hazard.toxicPerS, person.hazard.heatPerS) * strideS < mostDose &&
               (!crowded || m_crowd.speedFactor(person.who.chainageM, offsetM < 0 ? -1 : 1) == 1);
    }

    /// Whoever walks towards the fire turns back once the air at their door is untenable, and better where they are.
    void shunUntenableAir(Person& person) {
        const double doorM = m_routes.ways()[person.way].chainageM;
        const double hereM = person.who.chainageM;
        if (person.passesFire || std::abs(doorM - m_routes.fireM()) >= std::abs(hereM - m_routes.fireM()) ||
            person.hazard.untenability >= 1) {
            return;
        }
        const Exposure::Station door = m_exposure.station(doorM);
        if (const std::optional<std::size_t> next = m_routes.after(person.way);
            next && (m_exposure.gasAt(person.timeS, door).untenability >= 1 ||
                     m_exposure.heatAt(person.timeS, door).fluxKwM2 >= harmfulFluxKwM2)) {
            makeFor(person, *next);
        }
    }

    /// Those who pass a small fire keep to the far wall, where its radiation does no harm.
    [[nodiscard]] Hazard hazardOnFoot(const Person& person, double timeS, double chainageM) {
        constexpr double besideFireM = 25;
        const Exposure::Station where = m_exposure.station(chainageM);
        return person.passesFire && std::abs(chainageM - m_routes.fireM()) < besideFireM
                   ? m_exposure.gasAt(timeS, where)
                   : m_exposure.at(timeS, where);
    }

    /// One step of Heun's method, cut short at the way out.
    void walk(Person& person, double endS, bool crowded) {
        Evacuee& who = person.who;
        const double offsetM = m_routes.ways()[person.way].chainageM - who.chainageM;
        const double heading = offsetM < 0 ? -1 : 1;
        const double toGoM = who.lateralM + std::abs(offsetM);
        const auto chainageAfter = [&](double walkedM) {
            return who.chainageM + heading * std::max(0.0, std::min(walkedM, toGoM) - who.lateralM);
        };
        const double factor = who.mobility * (crowded ? m_crowd.speedFactor(who.chainageM, heading) : 1);
        const auto speedIn = [&](const Hazard& hazard) {
            return factor * speedInSmokeMS(m_egress.walking, who.speedMS, hazard.extinctionPerM);
        };

        const double startS = person.timeS;
        const double startSpeedMS = speedIn(person.hazard);
        Hazard ahead = hazardOnFoot(person, endS, chainageAfter(startSpeedMS * (endS - startS)));
        const double speedMS = (startSpeedMS + speedIn(ahead)) / 2;
        const bool arrives = speedMS * (endS - startS) >= toGoM;
        if (arrives) {
            endS = std::min(endS, startS + toGoM / speedMS);
            ahead = hazardOnFoot(person, endS, chainageAfter(toGoM));
        }
        const bool lasts = people::expose(m_egress, person, endS, ahead);
        const double walkedM = arrives && lasts ? toGoM : speedMS * (person.timeS - startS);
        who.chainageM = chainageAfter(walkedM);
        who.lateralM = std::max(0.0, who.lateralM - walkedM);
        if (arrives && lasts) {
            reachWayOut(person);
        }
        record(person);
    }

    void reachWayOut(Person& person) {
        const bool hidden = hidesExits(m_egress.walking, person.hazard.extinctionPerM);
        const std::optional<std::size_t> next = m_routes.after(person.way);
        if (!m_routes.ways()[person.way].exit) {
            person.activity = Activity::Escaped;
        } else if (std::exchange(person.who.missesHiddenExit, false) && hidden && next) {
            makeFor(person, *next);
        } else {
            person.activity = Activity::Queuing;
            person.atDoorS = person.timeS;
        }
    }

    void serve(Door& door, std::size_t way, double endS) {
        const std::size_t exit = m_routes.ways()[way].exit.value_or(0);
        const std::optional<int> capacity = m_tunnel.exits[exit].refugeCapacity;
        const Passages passages = capacity ? Passages{} : m_circumstances.passages;
        while (!door.queue.empty()) {
            Person& first = *door.queue.front();
            if (m_throughPassage[exit] + first.who.persons > passages.holdsPersons) {
                door.freeS = std::max(door.freeS, passages.openFromS);
            }
            if (capacity && m_inRefuge[exit] + first.who.persons > *capacity) {
                turnAway(first, way);
            } else if (!passThrough(door, first, m_tunnel.exits[exit].widthM, endS)) {
                break;
            } else if (first.activity == Activity::Queuing) {
                m_inRefuge[exit] += capacity ? first.who.persons : 0;
                m_throughPassage[exit] += first.who.persons;
                if (passages.smokyForS == 0 ||
                    m_waits.stand(first, std::min(first.timeS + passages.smokyForS, m_egress.maxDurationS))) {
                    become(first, capacity ? Activity::InRefuge : Activity::Escaped);
                }
            }
            door.queue.erase(door.queue.begin());
        }
        std::erase_if(door.queue, [&](Person* person) { return !m_waits.stand(*person, endS); });
    }

    /// Returns false if the first in the queue is still in the doorway at `endS`.
    bool passThrough(Door& door, Person& first, double widthM, double endS) {
        if (!door.firstThroughS) {
            const double beginS = std::max(first.atDoorS, door.freeS);
            double present = 0;
            for (const Person* person : door.queue) {
                present += person->atDoorS <= beginS ? person->who.persons : 0;
            }
            door.firstThroughS =
                beginS + first.who.persons / (widthM * specificQueueFlow(present / m_egress.walking.doorAreaM2));
        }
        if (m_waits.stand(first, std::min(*door.firstThroughS, endS)) && *door.firstThroughS > endS) {
            return false;
        }
        door.freeS = std::max(door.freeS, first.timeS);
        door.firstThroughS.reset();
        return true;
    }

    /// From a full refuge: on to the next way out or, with none, to wait at its door.
    void turnAway(Person& person, std::size_t way) {
        if (const std::optional<std::size_t> next = m_routes.after(way)) {
            makeFor(person, *next);
            become(person, Activity::Walking);
            m_walkers.push_back(&person);
        } else {
            m_waits.stand(person, m_egress.maxDurationS);
        }
    }

    void awaitCrews() {
        std::vector<Person*> collapsed;
        for (Person& person : m_people) {
            if (person.activity == Activity::InRefuge) {
                m_waits.takeRefuge(person, m_tunnel.exits[m_routes.ways()[person.way].exit.value_or(0)].refugeRatingS);
            }
            if (person.activity == Activity::Collapsed) {
                collapsed.push_back(&person);
            }
        }
        m_waits.lie(collapsed);
    }

    void become(Person& person, Activity activity) {
        person.activity = activity;
        record(person);
    }

    void record(const Person& person) { people::record(person, m_trace); }

    const Tunnel& m_tunnel;
    const Egress& m_egress;
    const Routes& m_routes;
    const Circumstances& m_circumstances;
    Exposure& m_exposure;
    Trace m_ownTrace; // an explosion has to know where everyone was
    Trace* m_trace;
    Crowd m_crowd;
    Crews m_crews;
    people::Waits m_waits;
    bool m_endsStride = true;
    std::vector<double> m_inRefuge; // by exit
    std::vector<double> m_throughPassage;
    std::vector<Person> m_people;
    std::vector<Person*> m_waiting; // who will walk; the next to start is last
    std::vector<Person*> m_walkers;
    std::vector<Person*> m_arrivals;
    std::map<std::size_t, Door> m_doors; // those with a queue, by way out
};

} // namespace

Outcome evacuate(const Tunnel& tunnel, const Egress& egress, const Routes& routes, std::span<const Evacuee> evacuees,
                 Exposure& exposure, Trace* trace) {
    return evacuate(tunnel, egress, routes, evacuees, Circumstances{}, exposure, trace);
}

Outcome evacuate(const Tunnel& tunnel, const Egress& egress, const Routes& routes, std::span<const Evacuee> evacuees,
                 const Circumstances& circumstances, Exposure& exposure, Trace* trace) {
    return Evacuation(tunnel, egress, routes, circumstances, exposure, trace).run(evacuees);
}

} // namespace tqra
