#include "core/tables/traffic_words.h"

#include "core/tables/cell_times.h"
#include "core/tables/words.h"

#include <algorithm>
#include <array>
#include <map>

namespace tqra {
namespace {

using enum Sense;

constexpr std::size_t longestPhrase = 200;

/// Folded, and each word under one sense only.
constexpr auto vocabulary = std::to_array<std::pair<Sense, std::string_view>>({
    {Date, "date dat datum data fecha dato pvm 日付 年月日 日期"},
    {Time, "time timestamp period periode periodo interval intervallo intervalo zeit uhrzeit orario tijd tid tidspunkt "
           "tidpunkt "
           "horodate fascia aika czas 時刻 時間 時間帯 时间"},
    {Hour, "hour hours hr hrs h hh stunde std ora ore heure hora uur timme tunti godzina"},
    {Minute, "minute minutes min mins minuto minuti minuten"},
    {Day, "day d dd weekday dow tag wochentag giorno jour dia dag"},
    {Month, "month monat mese mois mes maand manad maned"},
    {Year, "year yr yyyy jahr anno annee ano jaar vuosi"},
    {Start, "start starting begin beginning from von beginn inizio dalle debut inicio desde fra"},
    {End, "end ending to until bis ende fine alle fin hasta eind til"},
    {Utc, "utc gmt"},
    {Per, "per pro par por je"},
    {Hourly, "hourly vph vehh rate horaire oraria horaria stundlich"},
    {Intensity, "intensidad intensiteit intensity intensita intensite intensidade starke"},
    {Daily, "daily aadt aadf adt vpd dtv tgm tmja tmj imd journalier giornaliero giornalieri diaria diario"},
    {Count, "count counts counted comptage conteggio conteggi zahlung messung aforo telling traffic trafic traffico "
            "trafico verkehr verkehrs trafikk trafik"},
    {Vehicles,
     "flow flows volume volumes vol vehicle vehicles veh vehs q kfz kfzr fz fahrzeug fahrzeuge anzahl anz menge flusso "
     "veicolo veicoli veic transiti passaggi debit vehicule vehicules tv vehiculo vehiculos veiculos volumen voertuig "
     "voertuigen "
     "mvt aantal mengde kjoretoy antall antal fordon flode ajoneuvo liikennemaara pojazdy natezenie 交通量 台数 流量"},
    {Total, "total totals totale totali totalt totaal totaux tot all any both combined sum summe gesamt tutti tous "
            "todos yhteensa kaikki 合計"},
    {Light,
     "light car cars taxi taxis lgv lgvs van vans lv motorcycle motorcycles motorbikes wheeled pkw pw lfw lieferwagen "
     "krad "
     "motorrad leicht leichtverkehr leggero leggeri auto autovetture furgoni moto motocicli vl leger legers voitures "
     "ligero ligeros "
     "turismos ligeiros leves licht lette 小型車"},
    {Bus, "bus buses busse coach coaches psv autobus reisebus"},
    {Heavy, "heavy heavies hgv hgvs hv hdv hcv sv schwer schwerverkehr pesante pesanti pl lourd lourds pesado pesados "
            "zwaar tunge tunga raskaat 大型車"},
    {Truck,
     "truck trucks lorry lorries lkw lkwr lw lastwagen camion camions camiones autocarri vracht vrachtwagens lastbil"},
    {TruckKind, "rigid artic artics articulated trailer trailers semi axle axles ogv combination single multi anhanger "
                "sattel sattelzug "
                "sattelzuge lastzug lastzuge autotreni autoarticolati rimorchio remorque articulados"},
    {Size, "t tonnes m cm ft medium"},
    {OfWhich, "which thereof davon darunter cui dont waarvan herav"},
    {Including, "incl including inkl inclusi compris"},
    {Without, "excl excluding without non ohne senza sans sin"},
    {Share, "pct percent percentage share fraction proportion ratio anteil quota percentuale taux pourcentage "
            "porcentaje andel aandeel"},
    {Site, "site station point location counter segment zst zahlstelle messstelle standort postazione stazione sezione "
           "poste arc estacion "
           "punto locatie punkt trafikkregistreringspunkt pistetunnus"},
    {Id, "id ref key code identifiant codice"},
    {Direction, "direction dir r ri richtung fahrtrichtung direzione senso verso sens sentido richting retning "
                "riktning suunta 方向"},
    {Compass, "north south east west northbound southbound eastbound westbound nb sb eb wb inbound outbound nord sud "
              "ost est ovest "
              "ouest norte sur oeste noord zuid oost ascendente discendente descendente creciente decreciente"},
    {Lane, "lane spur fahrspur fahrstreifen corsia voie carril rijstrook felt korfalt kaista faixa 車線"},
    {Class,
     "class classification category type klasse art typ kategorie classe categoria tipo categorie clase luokka 車種"},
    {Status, "status quality flag valid validity etat stato estado"},
    {NoCount, "speed kmh kph mph km occupancy occ headway gap length peak max pcu pce pcus cycle cycles bicycle "
              "bicycles bike bikes "
              "pedal pedestrian pedestrians geschwindigkeit belegung fahrrad velo velos velocita vitesse occupation "
              "velocidad vmed ocupacion "
              "snelheid temperature temp latitude longitude"},
    {Filler,
     "no nr n of the and or with in at more two number num name local report record travel cardinal seq weight unit "
     "motor goods carriageway "
     "average avg mean week way directions lanes mit und mq di con e mezzi numero medio media marcia de du des "
     "et nombre poids moyen y "
     "gem meet rijbaan"},
});

std::optional<Sense> senseOf(std::string_view word) {
    static const std::map<std::string, Sense, std::less<>> senses = [] {
        std::map<std::string, Sense, std::less<>> byWord;
        for (const auto& entry : vocabulary) {
            for (std::string& known : wordsFor(entry.first)) {
                byWord.emplace(std::move(known), entry.first);
            }
        }
        return byWord;
    }();
    const auto found = senses.find(word);
    return isDigit(word[0]) ? Number : found != senses.end() ? std::optional(found->second) : std::nullopt;
}

/// Also of words that are run together, as in "TOTALFLOW" and "Verkehrsmenge". Empty unless every piece is known.
std::vector<Sense> sensesOf(std::string_view word, int mostPieces = 3) {
    constexpr std::size_t shortestPiece = 2;
    constexpr std::size_t shortestCompound = 6;
    constexpr std::size_t longestCompound = 40;
    if (const auto sense = senseOf(word)) {
        return {*sense};
    }
    const bool maySplit = mostPieces > 1 && word.size() <= longestCompound &&
                          word.size() >= (mostPieces == 3 ? shortestCompound : 2 * shortestPiece);
    for (std::size_t length = shortestPiece; maySplit && length + shortestPiece <= word.size(); ++length) {
        if (const auto first = senseOf(word.substr(0, length))) {
            if (std::vector<Sense> rest = sensesOf(word.substr(length), mostPieces - 1); !rest.empty()) {
                rest.insert(rest.begin(), *first);
                return rest;
            }
        }
    }
    return {};
}

std::optional<int> dayNamed(std::string_view word) {
    constexpr std::array names{
        "mon monday mondays mo montag lun lunedi lundi lunes maandag mandag",
        "tue tues tuesday tuesdays tu di dienstag mar martedi mardi martes dinsdag tirsdag",
        "wed weds wednesday wednesdays we mi mittwoch mer mercoledi mercredi mie miercoles woensdag onsdag",
        "thu thur thurs thursday thursdays th do donnerstag gio giovedi jeu jeudi jue jueves donderdag torsdag",
        "fri friday fridays fr freitag ven venerdi vendredi vie viernes vrijdag fredag",
        "sat saturday saturdays sa samstag sab sabato sam samedi sabado zaterdag lordag",
        "sun sunday sundays su so sonntag dom domenica dim dimanche domingo zondag sondag"};
    const auto found = std::ranges::find_if(names, [&](const char* list) { return isListed(word, list); });
    return found != names.end() ? std::optional(static_cast<int>(found - names.begin())) : std::nullopt;
}

} // namespace

Phrase::Phrase(std::string_view text) {
    if (text.size() > longestPhrase) {
        m_senses = maskOf({Unknown});
        return;
    }
    const std::size_t bracket = std::min(text.find_first_of("(["), text.size());
    read(text.substr(0, bracket), false);
    read(text.substr(bracket), true);
    m_senses |= (text.find('%') != std::string_view::npos ? maskOf({Share}) : 0) |
                (text.find('/') != std::string_view::npos ? maskOf({Per}) : 0);
}

std::uint64_t Phrase::maskOf(std::initializer_list<Sense> senses) {
    std::uint64_t mask = 0;
    for (const Sense sense : senses) {
        mask |= std::uint64_t{1} << static_cast<unsigned>(sense);
    }
    return mask;
}

void Phrase::read(std::string_view text, bool inBrackets) {
    for (const std::string& word : wordsOf(text)) {
        const std::vector<Sense> senses = sensesOf(word);
        m_senses |= senses.empty() && !inBrackets ? maskOf({Unknown}) : 0;
        for (const Sense sense : senses) {
            if (sense == Including) {
                return; // "Total incl. HGV" is a total
            }
            if (has(Without) && sense != TruckKind) { // and "Total excl. HGV" is none
                m_senses |= sense == Heavy || sense == Truck || sense == Light ? maskOf({Unknown}) : 0;
                return;
            }
            // "Flow (site 5)" is no site.
            m_senses |= maskOf({sense}) & ~(inBrackets ? maskOf({Site, Id, Status, Date, Month, Year}) : 0);
        }
    }
}

std::vector<std::string> wordsFor(Sense sense) {
    const auto entry = std::ranges::find(vocabulary, sense, &std::pair<Sense, std::string_view>::first);
    return entry != vocabulary.end() ? wordsOf(entry->second) : std::vector<std::string>();
}

std::string directionIn(std::string_view heading) {
    const std::vector<std::string> words = wordsOf(heading.substr(0, longestPhrase));
    for (auto word = words.begin(); word != words.end(); ++word) {
        if (senseOf(*word) == Compass) {
            const std::size_t at = folded(heading).find(*word);
            return folded(heading.substr(at, word->size())) == *word ? std::string(heading.substr(at, word->size()))
                                                                     : *word;
        }
        if (senseOf(*word) == Direction && word + 1 != words.end() && word[1].size() == 1) {
            return (*word == "r" ? "R" : "") + word[1];
        }
    }
    const std::size_t open = heading.rfind('(');
    const std::string_view remark = heading.ends_with(')') && open != std::string_view::npos
                                        ? heading.substr(open + 1, heading.size() - open - 2)
                                        : "";
    const Phrase phrase(remark);
    const bool isDirection = (phrase.has(Unknown) || remark.size() == 1) &&
                             !phrase.hasAny({Light, Bus, Heavy, Truck, TruckKind, Share, Per});
    return std::string(isDirection ? remark : "");
}

std::optional<DaysOfWeek> daysOfWeekIn(std::string_view text) {
    std::vector<int> days;
    std::optional<DaysOfWeek> group;
    for (const std::string& word : wordsOf(text.substr(0, longestPhrase))) {
        const auto day = dayNamed(word);
        const auto sense = senseOf(word);
        if (!days.empty() && monthNamed(word) > 0) {
            continue; // "Mon 18 Mar"
        }
        if (day) {
            days.push_back(*day);
        } else if (isListed(word, "weekday weekdays workday workdays werktag werktags feriale feriali ouvrable "
                                  "laborable werkdag")) {
            group = {0, 5};
        } else if (isListed(word, "weekend weekends wochenende festivo festivi")) {
            group = {5, 2};
        } else if (sense != Number && sense != Filler && sense != End && sense != Vehicles && sense != Count &&
                   sense != Hour) {
            return std::nullopt;
        }
    }
    if (days.empty() || days.size() > 2 || days.back() < days.front()) {
        return group;
    }
    return DaysOfWeek{days.front(), days.back() - days.front() + 1};
}

} // namespace tqra
