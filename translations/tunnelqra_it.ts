<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it_IT" sourcelanguage="en_GB">
<context>
    <name>ComposedFigures</name>
    <message>
        <source>From a table</source>
        <translation>Da una tabella</translation>
    </message>
    <message>
        <source>Base design</source>
        <translation>Progetto base</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>Unnamed tunnel</source>
        <translation>Galleria senza nome</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lunghezza (m)</translation>
    </message>
    <message>
        <source>From (m)</source>
        <translation>Da (m)</translation>
    </message>
    <message>
        <source>Area (m²)</source>
        <translation>Area (m²)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Altezza (m)</translation>
    </message>
    <message>
        <source>Width (m)</source>
        <translation>Larghezza (m)</translation>
    </message>
    <message>
        <source>Gradient (%)</source>
        <translation>Pendenza (%)</translation>
    </message>
    <message>
        <source>Sections, from portal A.</source>
        <translation>Tratti, dall&apos;imbocco A.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>%1 evacuations were sampled in %2 fires, stratified so that rare, large fires are well represented, and weighted by their frequency.</source>
        <translation>Sono stati campionati %1 esodi in %2 incendi, stratificati in modo da rappresentare bene i rari grandi incendi e pesati con la loro frequenza.</translation>
    </message>
    <message>
        <source>The smoke model is averaged over the width, with %1 layers in cells of about %2. People breathe the air %3 above the road.</source>
        <translation>Il modello dei fumi è mediato sulla larghezza, con %1 strati in celle di circa %2. Le persone respirano l&apos;aria a %3 dal piano stradale.</translation>
    </message>
    <message>
        <source>The smoke model is well mixed over the cross-section, in cells of about %1.</source>
        <translation>Il modello dei fumi è a miscelazione completa sulla sezione, in celle di circa %1.</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Scelta</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Impostazione</translation>
    </message>
    <message>
        <source>Fire frequency</source>
        <translation>Frequenza d&apos;incendio</translation>
    </message>
    <message>
        <source>Queues</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Persone</translation>
    </message>
    <message>
        <source>Time before walking</source>
        <translation>Tempo di pre-movimento</translation>
    </message>
    <message>
        <source>Walking in smoke</source>
        <translation>Cammino nel fumo</translation>
    </message>
    <message>
        <source>Death</source>
        <translation>Decesso</translation>
    </message>
    <message>
        <source>The models that were chosen.</source>
        <translation>I modelli scelti.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>Intervals and bands show the error of sampling alone. The uncertainty of fire frequencies, of people&apos;s behaviour and of the models is not in them, and is usually far larger.</source>
        <translation>Intervalli e fasce mostrano il solo errore di campionamento. Non comprendono l&apos;incertezza delle frequenze d&apos;incendio, del comportamento delle persone e dei modelli, che di solito è molto maggiore.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Voce</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versione</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Nobody dies in any of the %1 scenarios that were simulated.</source>
        <translation>Non ci sono vittime in nessuno dei %1 scenari simulati.</translation>
    </message>
    <message>
        <source>Fires are expected to cause %1 deaths a year.</source>
        <translation>Il valore atteso del danno da incendio è di %1 vittime all&apos;anno.</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Giudizio</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ramo</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilità</translation>
    </message>
    <message>
        <source>Frequency (1/year)</source>
        <translation>Frequenza (1/anno)</translation>
    </message>
    <message>
        <source>Share of the risk</source>
        <translation>Quota del rischio</translation>
    </message>
    <message>
        <source>The event tree.</source>
        <translation>L&apos;albero degli eventi.</translation>
    </message>
    <message>
        <source>The first %1 levels of the event tree. The workbook has all %2 branches.</source>
        <translation>I primi %1 livelli dell&apos;albero degli eventi. La cartella di lavoro contiene tutti i %2 rami.</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Traffico</translation>
    </message>
    <message>
        <source>Fires a year</source>
        <translation>Incendi all&apos;anno</translation>
    </message>
    <message>
        <source>Risk by the state of the traffic.</source>
        <translation>Rischio per stato del traffico.</translation>
    </message>
    <message>
        <source>No scenario has a death.</source>
        <translation>Nessuno scenario ha vittime.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Posto</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scenario</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>Key scenario %1</source>
        <translation>Scenario principale %1</translation>
    </message>
    <message>
        <source>Smoke</source>
        <translation>Fumi</translation>
    </message>
    <message>
        <source>Still inside</source>
        <translation>Ancora all&apos;interno</translation>
    </message>
    <message>
        <source>Imported CFD</source>
        <translation>CFD importata</translation>
    </message>
    <message>
        <source>Built-in solver</source>
        <translation>Solutore interno</translation>
    </message>
    <message>
        <source>The same people, followed until the CFD record ends.</source>
        <translation>Le stesse persone, seguite fino alla fine della registrazione CFD.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandezza</translation>
    </message>
    <message>
        <source>The built-in solver</source>
        <translation>Il solutore interno</translation>
    </message>
    <message>
        <source>Euclidean relative difference at head height. Up to 0.3 is good agreement.</source>
        <translation>Differenza relativa euclidea ad altezza d&apos;uomo. Fino a 0,3 l&apos;accordo è buono.</translation>
    </message>
    <message>
        <source>An event tree gives the yearly frequency of each kind of fire. For each scenario the smoke is worked out along the tunnel, the traffic queues behind the fire, and its occupants are followed until they are out or dead. The F-N curve is the frequency of scenarios with N or more deaths.</source>
        <translation>Un albero degli eventi dà la frequenza annua di ogni tipo di incendio. Per ogni scenario si calcola il fumo lungo la galleria, il traffico si accoda dietro l&apos;incendio e gli occupanti sono seguiti fino all&apos;uscita o alla morte. La curva F-N è la frequenza degli scenari con N o più vittime.</translation>
    </message>
    <message>
        <source>Every leaf of the tree was run, in %1 scenarios. Where a leaf covers several flows or places, the stated error is that of taking only some of them.</source>
        <translation>È stata calcolata ogni foglia dell&apos;albero, in %1 scenari. Dove una foglia copre più flussi o posizioni, l&apos;errore indicato è quello dovuto all&apos;averne presi solo alcuni.</translation>
    </message>
    <message>
        <source>People collapse at their tolerable dose of gas or heat, and die at %1 times that dose.</source>
        <translation>Le persone collassano alla propria dose tollerabile di gas o calore, e muoiono a %1 volte quella dose.</translation>
    </message>
    <message>
        <source>Whoever is overcome counts as dead.</source>
        <translation>Chi è sopraffatto conta come vittima.</translation>
    </message>
    <message>
        <source>Crews reach the portals %1 min after detection, and advance as smoke and heat allow.</source>
        <translation>Le squadre raggiungono gli imbocchi %1 min dopo il rilevamento, e avanzano per quanto fumo e calore consentono.</translation>
    </message>
    <message>
        <source>No rescue is credited.</source>
        <translation>Non si tiene conto dei soccorsi.</translation>
    </message>
    <message>
        <source>Drivers stop for smoke</source>
        <translation>I conducenti si fermano per il fumo</translation>
    </message>
    <message>
        <source>Drivers turn back</source>
        <translation>I conducenti tornano indietro</translation>
    </message>
    <message>
        <source>Vehicles shelter</source>
        <translation>I veicoli riparano</translation>
    </message>
    <message>
        <source>Fire spreads</source>
        <translation>L&apos;incendio si propaga</translation>
    </message>
    <message>
        <source>%1. The fire is detected after %2 min, the alarm is given at %3 and the tunnel is closed at %4. Of %5 people, %6 escape, %7 are brought out by crews, %8 die and %9 are still inside at the end.</source>
        <translation>%1. L&apos;incendio è rilevato dopo %2 min, l&apos;allarme è dato a %3 e la galleria è chiusa a %4. Di %5 persone, %6 si mettono in salvo, %7 sono portate fuori dalle squadre, %8 muoiono e %9 sono ancora dentro alla fine.</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Fuori</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>Dampers</source>
        <translation>Serrande</translation>
    </message>
    <message>
        <source>Smoke extraction.</source>
        <translation>Estrazione dei fumi.</translation>
    </message>
    <message>
        <source>The tunnel has two tubes, and its exits are cross-passages between them. Traffic runs from portal A to B in the first, and from B to A in the second.</source>
        <translation>La galleria ha due fornici e le sue uscite sono by-pass tra di essi. Il traffico va dal portale A a B nel primo e da B ad A nel secondo.</translation>
    </message>
    <message>
        <source>Each tube</source>
        <translation>Ogni fornice</translation>
    </message>
    <message>
        <source>The smoke model has been checked against fire tests and CFD up to %1 m from the fire, in tubes of %2 m² and %3 m high, with gradients of %4 % and fires of %5 MW. It does not resolve the flames, differences across the width, or single vehicles.</source>
        <translation>Il modello del fumo è stato verificato con prove d&apos;incendio e CFD fino a %1 m dall&apos;incendio, in fornici con area %2 m² e altezza %3 m, con pendenze %4 % e incendi %5 MW. Non risolve le fiamme, le differenze lungo la larghezza né i singoli veicoli.</translation>
    </message>
    <message>
        <source>Quantitative risk assessment</source>
        <translation>Analisi quantitativa del rischio</translation>
    </message>
    <message>
        <source>Quantitative risk assessment: option &quot;%1&quot;</source>
        <translation>Analisi quantitativa del rischio: opzione &quot;%1&quot;</translation>
    </message>
    <message>
        <source>The models of blast, fireballs, pools and released gas have met no measurement. Collapse is not assessed.</source>
        <translation>I modelli di onda d&apos;urto, sfera di fuoco, pozza e gas rilasciato non sono stati confrontati con misure. Il crollo non è valutato.</translation>
    </message>
    <message>
        <source>Dangerous goods are not assessed, but for the fires of tankers. Nor is collapse.</source>
        <translation>Le merci pericolose non sono valutate, salvo gli incendi delle autocisterne. Non lo è nemmeno il crollo.</translation>
    </message>
    <message>
        <source>This assessment claims no compliance with any national method.</source>
        <translation>Questa valutazione non dichiara la conformità ad alcun metodo nazionale.</translation>
    </message>
    <message>
        <source>It judges</source>
        <translation>Giudica</translation>
    </message>
    <message>
        <source>Collisions follow from rates for each vehicle-km, adjusted for the direction of the traffic, the portal zones, the daily traffic, its heavy share and its speed. They hurt %1 people a year.</source>
        <translation>Le collisioni derivano da tassi per veicolo-km, corretti per il senso del traffico, le zone dei portali, il traffico giornaliero, la quota di pesanti e la velocità. Coinvolgono %1 feriti e morti all&apos;anno.</translation>
    </message>
    <message>
        <source>The tunnel is in ADR category %1, and %2 of its heavy vehicles would carry dangerous goods. Their gases and fires are carried by the tunnel&apos;s own air, and meet the same queues and people as a vehicle fire.</source>
        <translation>La galleria è in categoria ADR %1, e il %2 dei suoi veicoli pesanti trasporterebbe merci pericolose. I loro gas e incendi sono trasportati dall&apos;aria della galleria e incontrano le stesse code e persone di un incendio di veicolo.</translation>
    </message>
    <message>
        <source>The category holds for %1 hours of the day.</source>
        <translation>La categoria vale per %1 ore al giorno.</translation>
    </message>
    <message>
        <source>Each hazard with its parts. The collisions are those with an injury.</source>
        <translation>Ogni pericolo con le sue parti. Le collisioni sono quelle con feriti.</translation>
    </message>
    <message>
        <source>The assumptions that matter most</source>
        <translation>Le ipotesi che contano di più</translation>
    </message>
    <message>
        <source>Each assumption was moved over its plausible range, with all the others as they are.</source>
        <translation>Ogni ipotesi è stata variata nel suo intervallo plausibile, lasciando ferme tutte le altre.</translation>
    </message>
    <message>
        <source>In this project</source>
        <translation>In questo progetto</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predefinito</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 valori</translation>
    </message>
    <message>
        <source>What this project has changed</source>
        <translation>Che cosa è stato cambiato in questo progetto</translation>
    </message>
    <message>
        <source>Beyond the tunnel and its traffic, these inputs differ from the defaults of the method.</source>
        <translation>Oltre alla galleria e al suo traffico, questi dati differiscono dai valori predefiniti del metodo.</translation>
    </message>
    <message>
        <source>Beyond the tunnel and its traffic, every input is a default of the method.</source>
        <translation>A parte la galleria e il suo traffico, ogni dato è un valore predefinito del metodo.</translation>
    </message>
    <message>
        <source>Inputs that differ from the defaults.</source>
        <translation>Dati diversi dai valori predefiniti.</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>%1, continued.</source>
        <translation>%1, segue.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.</translation>
    </message>
    <message>
        <source>The workbook has all %1 values.</source>
        <translation>La cartella di lavoro contiene tutti i %1 valori.</translation>
    </message>
    <message>
        <source>These are all the inputs that the results rest on. The numbers in brackets lead to their sources, at the end.</source>
        <translation>Questi sono tutti i dati su cui si basano i risultati. I numeri tra parentesi rimandano alle fonti, in fondo.</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fonti</translation>
    </message>
    <message>
        <source>Confirmed: read in the named original. Second-hand: read in something that quotes it. Recalled: not checked against a text. Assumed: a judgement. Given: the project states the value without a source.</source>
        <translation>Confermato: letto nell&apos;originale citato. Di seconda mano: letto in un testo che lo cita. A memoria: non verificato su un testo. Ipotizzato: una valutazione. Fornito: il progetto indica il valore senza una fonte.</translation>
    </message>
    <message>
        <source>The sources of the inputs.</source>
        <translation>Le fonti dei dati.</translation>
    </message>
    <message>
        <source>All the assumptions that were ranked</source>
        <translation>Tutte le ipotesi messe in graduatoria</translation>
    </message>
    <message>
        <source>Calculated with</source>
        <translation>Calcolato con</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Revisione %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Main inputs.</source>
        <translation>Dati principali.</translation>
    </message>
    <message>
        <source>A criterion draws two lines beside that curve. Where the curve passes the upper one, the risk is intolerable. If it stays below the lower one, it is acceptable. In between it is tolerable only if it is as low as reasonably practicable (ALARP): every measure must be taken whose cost is not grossly disproportionate to its benefit.</source>
        <translation>Un criterio traccia due linee accanto a quella curva. Dove la curva supera la linea superiore, il rischio è inaccettabile. Se resta sotto quella inferiore, è accettabile. Tra le due è tollerabile solo se è il più basso ragionevolmente praticabile (ALARP): va adottata ogni misura il cui costo non sia gravemente sproporzionato al beneficio.</translation>
    </message>
    <message>
        <source>The methods follow these works. The sources of single values are listed with the inputs.</source>
        <translation>I metodi seguono questi lavori. Le fonti dei singoli valori sono elencate con i dati.</translation>
    </message>
    <message>
        <source>The report on the verification and validation of Cantene&apos;s risk tool, ARTU.</source>
        <translation>Il rapporto di verifica e validazione di ARTU, lo strumento di analisi di rischio di Cantene.</translation>
    </message>
    <message>
        <source>The manual of TunnelQRA %1, for the equations and their comparison with fire tests and real fires.</source>
        <translation>Il manuale di TunnelQRA %1, per le equazioni e il loro confronto con prove d&apos;incendio e incendi reali.</translation>
    </message>
    <message>
        <source>The same version gives the same figures from the same inputs and seed, on the same kind of processor.</source>
        <translation>La stessa versione dà gli stessi valori con gli stessi dati e lo stesso seme, sullo stesso tipo di processore.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Soluzione</translation>
    </message>
    <message>
        <source>Base design</source>
        <translation>Progetto base</translation>
    </message>
    <message>
        <source>Evacuations, a fixed number</source>
        <translation>Evacuazioni, in numero fisso</translation>
    </message>
    <message>
        <source>Evacuations</source>
        <translation>Evacuazioni</translation>
    </message>
    <message>
        <source>Fingerprint of the inputs</source>
        <translation>Impronta dei dati</translation>
    </message>
    <message>
        <source>The curve reaches, of the upper line</source>
        <translation>La curva raggiunge, della linea superiore</translation>
    </message>
    <message>
        <source>At N</source>
        <translation>Per N</translation>
    </message>
    <message>
        <source>The risk from fires.</source>
        <translation>Il rischio da incendio.</translation>
    </message>
    <message>
        <source>The F-N curve of the fires.</source>
        <translation>La curva F-N degli incendi.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenza</translation>
    </message>
    <message>
        <source>Difference of the rise</source>
        <translation>Differenza dell&apos;aumento</translation>
    </message>
    <message>
        <source>The project has no criterion, so the risk is not judged.</source>
        <translation>Il progetto non ha un criterio, quindi il rischio non è giudicato.</translation>
    </message>
    <message>
        <source>By the criterion &quot;%1&quot;, the risk from %2 is %3.</source>
        <translation>Secondo il criterio &quot;%1&quot;, il rischio dovuto a %2 è %3.</translation>
    </message>
    <message>
        <source>below the limit</source>
        <translation>sotto il limite</translation>
    </message>
    <message>
        <source>The calculation is not precise enough to be sure of that.</source>
        <translation>Il calcolo non è abbastanza preciso per esserne certi.</translation>
    </message>
    <message>
        <source>The tunnel has two tubes of %1, and carries %2 vehicles a day.</source>
        <translation>La galleria ha due fornici di %1 ed è percorsa da %2 veicoli al giorno.</translation>
    </message>
    <message>
        <source>The tunnel has one tube of %1, and carries %2 vehicles a day.</source>
        <translation>La galleria ha un fornice di %1 ed è percorsa da %2 veicoli al giorno.</translation>
    </message>
    <message>
        <source>Fires are expected to cause %1 deaths a year: on average, one in %2 years.</source>
        <translation>Dagli incendi sono attese %1 vittime all&apos;anno: in media, una ogni %2 anni.</translation>
    </message>
    <message>
        <source>Collisions add %1 deaths a year.</source>
        <translation>Le collisioni aggiungono %1 vittime all&apos;anno.</translation>
    </message>
    <message>
        <source>Dangerous goods add %1.</source>
        <translation>Le merci pericolose ne aggiungono %1.</translation>
    </message>
    <message>
        <source>Dangerous goods were not assessed.</source>
        <translation>Le merci pericolose non sono state valutate.</translation>
    </message>
    <message>
        <source>The first options, with their deaths a year in fires; the studies have all</source>
        <translation>Le prime varianti, con le vittime annue negli incendi; gli studi le riportano tutte</translation>
    </message>
    <message>
        <source>The options, with their deaths a year in fires</source>
        <translation>Le varianti, con le vittime annue negli incendi</translation>
    </message>
    <message>
        <source>These options are safer than the base design: %1.</source>
        <translation>Queste varianti sono più sicure del progetto base: %1.</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Raccomandazione</translation>
    </message>
    <message>
        <source>Reduce the risk, whatever the cost, before this design is adopted.</source>
        <translation>Ridurre il rischio, a qualunque costo, prima di adottare questo progetto.</translation>
    </message>
    <message>
        <source>This criterion asks for no further measure, as long as the safety systems stay as reliable as assumed.</source>
        <translation>Questo criterio non richiede altre misure, purché gli impianti di sicurezza restino affidabili come ipotizzato.</translation>
    </message>
    <message>
        <source>Until a more precise run settles the verdict, weigh further measures against their cost.</source>
        <translation>Finché un calcolo più preciso non definisce il giudizio, valutare ulteriori misure rispetto al loro costo.</translation>
    </message>
    <message>
        <source>Adopt the design only once it has been shown that every further measure would cost grossly more than it is worth.</source>
        <translation>Adottare il progetto solo dopo aver dimostrato che ogni ulteriore misura avrebbe un costo gravemente sproporzionato al beneficio.</translation>
    </message>
    <message>
        <source>Of the measures that were weighed, none was shown to be worth its cost.</source>
        <translation>Tra le misure valutate, nessuna è risultata valere il suo costo.</translation>
    </message>
    <message>
        <source>Add these measures, which are worth their cost: %1.</source>
        <translation>Aggiungere queste misure, che valgono il loro costo: %1.</translation>
    </message>
    <message>
        <source>These need a closer look: %1.</source>
        <translation>Queste richiedono un approfondimento: %1.</translation>
    </message>
    <message>
        <source>Confirm the costs, and that no other measure is practicable.</source>
        <translation>Confermare i costi, e che nessun&apos;altra misura sia praticabile.</translation>
    </message>
    <message>
        <source>Plausible changes to single assumptions would alter the verdict, so confirm those that matter most.</source>
        <translation>Variazioni plausibili di singole ipotesi cambierebbero il giudizio: confermare quelle che contano di più.</translation>
    </message>
    <message>
        <source>Fires account for %1 of the %2 deaths that are expected in the tunnel each year.</source>
        <translation>In galleria sono attese %2 vittime all&apos;anno; la quota degli incendi è %1.</translation>
    </message>
    <message>
        <source>Whoever is still inside and in danger after %1 min is reported apart, as of unknown fate.</source>
        <translation>Chi dopo %1 min è ancora dentro e in pericolo è riportato a parte, con esito ignoto.</translation>
    </message>
    <message>
        <source>Deaths an event</source>
        <translation>Vittime per evento</translation>
    </message>
    <message>
        <source>A dash marks a branch in which no fire was sampled.</source>
        <translation>Un trattino indica un ramo in cui non è stato campionato alcun incendio.</translation>
    </message>
    <message>
        <source>Verdicts. One is uncertain where the band of sampling error, or a fire too rare to have been sampled, could cross a line.</source>
        <translation>Giudizi. Un giudizio è incerto dove la fascia dell&apos;errore di campionamento, o un incendio troppo raro per essere stato campionato, potrebbe superare una linea.</translation>
    </message>
    <message>
        <source>Most studies make their own, shorter runs. Their figure for the base design can therefore differ from the main result, within its sampling error.</source>
        <translation>La maggior parte degli studi esegue calcoli propri, più brevi. Il loro valore per il progetto base può quindi differire dal risultato principale, entro l&apos;errore di campionamento.</translation>
    </message>
    <message>
        <source>Do not decide on this result alone: see the caution on its method or its single tube.</source>
        <translation>Non decidere solo su questo risultato: vedere l&apos;avvertenza sul metodo o sul fornice singolo.</translation>
    </message>
    <message>
        <source>A typical fatal fire of each branch of the event tree, ranked by the branch&apos;s risk. Its frequency is that risk over its deaths.</source>
        <translation>Un tipico incendio mortale per ogni ramo dell&apos;albero degli eventi, in ordine di rischio del ramo. La frequenza è quel rischio diviso per le sue vittime.</translation>
    </message>
    <message>
        <source>By the criterion &quot;%1&quot;, which does not lead this assessment, it would be %2.</source>
        <translation>Secondo il criterio &quot;%1&quot;, che non guida questa valutazione, sarebbe %2.</translation>
    </message>
    <message>
        <source>The 95 % interval of that is %1 to %2 deaths a year.</source>
        <translation>Il suo intervallo al 95 % va da %1 a %2 vittime all&apos;anno.</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>&quot;{0}&quot; may be a decimal or a number of thousands. Write it without a thousands separator, or with another number of decimals.</source>
        <translation>&quot;{0}&quot; può essere un decimale o un numero di migliaia. Scriverlo senza separatore delle migliaia, o con un altro numero di decimali.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a number with a decimal comma.</source>
        <translation>&quot;{0}&quot; non è un numero con la virgola decimale.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a number with a decimal point.</source>
        <translation>&quot;{0}&quot; non è un numero con il punto decimale.</translation>
    </message>
    <message>
        <source>the record runs from {0} to {1} s after ignition; it must start at ignition.</source>
        <translation>la registrazione va da {0} a {1} s dopo l&apos;innesco; deve iniziare all&apos;innesco.</translation>
    </message>
    <message>
        <source>fewer than two devices give {0} within {1} m of head height, {2} m above the road.</source>
        <translation>meno di due sensori danno {0} entro {1} m dall&apos;altezza d&apos;uomo, {2} m sopra la strada.</translation>
    </message>
    <message>
        <source>No device gives {0}: it is taken as in fresh air, which understates the dose.</source>
        <translation>Nessun sensore dà {0}: si assume il valore dell&apos;aria fresca, il che sottostima la dose.</translation>
    </message>
    <message>
        <source>the devices for {0}, from {1} to {2} m, are all on one side of the fire at {3} m.</source>
        <translation>i sensori di {0}, da {1} a {2} m, sono tutti dallo stesso lato dell&apos;incendio a {3} m.</translation>
    </message>
    <message>
        <source>Devices reach only from {0} to {1} m. Beyond them the air is taken to be as at the outermost.</source>
        <translation>I sensori coprono solo da {0} a {1} m. Oltre, si assume l&apos;aria del sensore più esterno.</translation>
    </message>
    <message>
        <source>There is no device between {0} and {1} m; values are interpolated.</source>
        <translation>Non ci sono sensori tra {0} e {1} m; i valori sono interpolati.</translation>
    </message>
    <message>
        <source>No device gives radiant_flux, so only that of the flames is counted and not that of the smoke. This can miss most of those who are overcome. Import it for a named scenario instead.</source>
        <translation>Nessun sensore dà radiant_flux, quindi si conta solo l&apos;irraggiamento delle fiamme e non quello dei fumi. Può così sfuggire la maggior parte delle persone inabilitate. Conviene importarlo per uno scenario definito.</translation>
    </message>
    <message>
        <source>No device gives radiant_flux, so it is taken from the built-in solver.</source>
        <translation>Nessun sensore dà radiant_flux, che è quindi preso dal solutore interno.</translation>
    </message>
    <message>
        <source>the input file has its burner at chainage {0} m, but the fire is at {1} m. Give the coordinate of portal A in the model, or move the fire.</source>
        <translation>il file di input ha il bruciatore alla progressiva {0} m, ma l&apos;incendio è a {1} m. Indicare la coordinata dell&apos;imbocco A nel modello, o spostare l&apos;incendio.</translation>
    </message>
    <message>
        <source>The CFD run starts at {0} °C and the project at {1} °C.</source>
        <translation>La simulazione CFD parte da {0} °C e il progetto da {1} °C.</translation>
    </message>
    <message>
        <source>There is no row between {0} and {1} s; values are interpolated.</source>
        <translation>Non ci sono righe tra {0} e {1} s; i valori sono interpolati.</translation>
    </message>
    <message>
        <source>This replaces the case that was imported before.</source>
        <translation>Sostituisce il caso importato in precedenza.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Time or hour</source>
        <translation>Orario o ora</translation>
    </message>
    <message>
        <source>All vehicles</source>
        <translation>Tutti i veicoli</translation>
    </message>
    <message>
        <source>Light vehicles</source>
        <translation>Veicoli leggeri</translation>
    </message>
    <message>
        <source>Heavy vehicles</source>
        <translation>Veicoli pesanti</translation>
    </message>
    <message>
        <source>Heavy share</source>
        <translation>Quota di pesanti</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Postazione</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direzione</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Anno</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Progressiva</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altezza</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Carbon monoxide</source>
        <translation>Monossido di carbonio</translation>
    </message>
    <message>
        <source>Extinction</source>
        <translation>Estinzione</translation>
    </message>
    <message>
        <source>per m</source>
        <translation>al m</translation>
    </message>
    <message>
        <source>Air speed</source>
        <translation>Velocità dell&apos;aria</translation>
    </message>
    <message>
        <source>Volume flow</source>
        <translation>Portata</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a role of a column (allowed: {1}).</source>
        <translation>&quot;{0}&quot; non è un ruolo di colonna (ammessi: {1}).</translation>
    </message>
    <message>
        <source>Heat release</source>
        <translation>Potenza termica</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lunghezza</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Quota</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Pendenza</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Larghezza</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Aperta</translation>
    </message>
    <message>
        <source>the columns {0} and {1} both stand for &quot;{2}&quot;; choose one.</source>
        <translation>le colonne {0} e {1} indicano entrambe &quot;{2}&quot;; sceglierne una.</translation>
    </message>
    <message>
        <source>no column is known to stand for &quot;{0}&quot;. Give that role to one of: {1}.</source>
        <translation>nessuna colonna risulta indicare &quot;{0}&quot;. Assegnare questo ruolo a una tra: {1}.</translation>
    </message>
    <message>
        <source>its unit is not known. Give one of: {0}.</source>
        <translation>la sua unità non è nota. Indicarne una tra: {0}.</translation>
    </message>
    <message>
        <source>{0} names no column (columns: {1}).</source>
        <translation>{0} non indica alcuna colonna (colonne: {1}).</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is no unit of &quot;{1}&quot; (allowed: {2}).</source>
        <translation>&quot;{0}&quot; non è un&apos;unità di &quot;{1}&quot; (ammesse: {2}).</translation>
    </message>
    <message>
        <source>Good agreement</source>
        <translation>Buon accordo</translation>
    </message>
    <message>
        <source>Conservative</source>
        <translation>Cautelativo</translation>
    </message>
    <message>
        <source>Very conservative</source>
        <translation>Molto cautelativo</translation>
    </message>
    <message>
        <source>Not conservative</source>
        <translation>Non cautelativo</translation>
    </message>
    <message>
        <source>Far from conservative</source>
        <translation>Per nulla cautelativo</translation>
    </message>
    <message>
        <source>Lower than the reference</source>
        <translation>Inferiore al riferimento</translation>
    </message>
    <message>
        <source>Higher than the reference</source>
        <translation>Superiore al riferimento</translation>
    </message>
    <message>
        <source>no device is inside the tunnel, more than {0} m from the fire, within the scenario&apos;s duration.</source>
        <translation>nessun sensore è dentro la galleria, a più di {0} m dall&apos;incendio, entro la durata dello scenario.</translation>
    </message>
    <message>
        <source>Left out, because they are outside the tunnel or the scenario&apos;s time: {0}.</source>
        <translation>Esclusi perché fuori dalla galleria o dalla durata dello scenario: {0}.</translation>
    </message>
    <message>
        <source>The record runs to {0} s, but only the scenario&apos;s {1} s are compared.</source>
        <translation>La registrazione arriva a {0} s, ma si confrontano solo i {1} s dello scenario.</translation>
    </message>
    <message>
        <source>The overall figures leave out the devices within {0} m of the fire.</source>
        <translation>I valori complessivi escludono i sensori entro {0} m dall&apos;incendio.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a date.</source>
        <translation>&quot;{0}&quot; non è una data.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; may have the day or the month first. Give the column the unit day-first or month-first.</source>
        <translation>&quot;{0}&quot; può avere prima il giorno o il mese. Assegnare alla colonna l&apos;unità day-first o month-first.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a time of day.</source>
        <translation>&quot;{0}&quot; non è un orario.</translation>
    </message>
    <message>
        <source>Each time is read as the end of its interval.</source>
        <translation>Ogni orario è letto come la fine del suo intervallo.</translation>
    </message>
    <message>
        <source>Each time is read as the start of its interval.</source>
        <translation>Ogni orario è letto come l&apos;inizio del suo intervallo.</translation>
    </message>
    <message>
        <source>the periods are not all of one length.</source>
        <translation>i periodi non hanno tutti la stessa durata.</translation>
    </message>
    <message>
        <source>the step is {0} minutes here and {1} elsewhere. Import each part by itself.</source>
        <translation>il passo è di {0} minuti qui e di {1} altrove. Importare ogni parte da sola.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a number.</source>
        <translation>&quot;{0}&quot; non è un numero.</translation>
    </message>
    <message>
        <source>{0} has {1} numbers (needed: {2}).</source>
        <translation>{0} ha {1} numeri (necessari: {2}).</translation>
    </message>
    <message>
        <source>the file has too many values (allowed: up to {0}).</source>
        <translation>il file ha troppi valori (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>this group has no closing slash.</source>
        <translation>questo gruppo non ha la barra di chiusura.</translation>
    </message>
    <message>
        <source>The tunnel is taken to run along {0}{1}, with portal A at {2} m and the road at z = {3} m.</source>
        <translation>Si assume che la galleria corra lungo {0}{1}, con l&apos;imbocco A a {2} m e la strada a z = {3} m.</translation>
    </message>
    <message>
        <source>this is neither an FDS input file with devices nor a table with the columns device, quantity, chainage_m and height_m.</source>
        <translation>non è un file di input FDS con sensori né una tabella con le colonne device, quantity, chainage_m e height_m.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a quantity (allowed: {1}, {2}).</source>
        <translation>&quot;{0}&quot; non è una grandezza (ammesse: {1}, {2}).</translation>
    </message>
    <message>
        <source>the scenario&apos;s fire releases no heat.</source>
        <translation>l&apos;incendio dello scenario non rilascia calore.</translation>
    </message>
    <message>
        <source>Each section is a smooth box of its height and area; friction factors and local losses are not in the model.</source>
        <translation>Ogni tratto è un prisma liscio di pari altezza e area; i fattori d&apos;attrito e le perdite localizzate non sono nel modello.</translation>
    </message>
    <message>
        <source>The spread of the fire to other vehicles is not in the model.</source>
        <translation>La propagazione dell&apos;incendio ad altri veicoli non è nel modello.</translation>
    </message>
    <message>
        <source>Moving traffic is not in the model, only the air speed that it gave at ignition. Prescribing the solver&apos;s air speed takes it in.</source>
        <translation>Il traffico in movimento non è nel modello; c&apos;è solo la velocità dell&apos;aria che dava all&apos;innesco. Imponendo la velocità dell&apos;aria del solutore se ne tiene conto.</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>il file o la cartella non esiste</translation>
    </message>
    <message>
        <source>access is denied</source>
        <translation>accesso negato</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>il disco è pieno</translation>
    </message>
    <message>
        <source>the file is too large (allowed: up to {0} MB).</source>
        <translation>il file è troppo grande (ammessi: fino a {0} MB).</translation>
    </message>
    <message>
        <source>this is a folder, not a file.</source>
        <translation>è una cartella, non un file.</translation>
    </message>
    <message>
        <source>the file cannot be opened: {0}.</source>
        <translation>impossibile aprire il file: {0}.</translation>
    </message>
    <message>
        <source>the file cannot be read: {0}.</source>
        <translation>impossibile leggere il file: {0}.</translation>
    </message>
    <message>
        <source>{0} was not written: {1}.</source>
        <translation>{0} non è stato scritto: {1}.</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>non è un file ordinario</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>è di sola lettura</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; makes {1} {2} (allowed: {3} to {4}).</source>
        <translation>&quot;{0}&quot; equivale a {1} {2} (ammessi: da {3} a {4}).</translation>
    </message>
    <message>
        <source>the table has {0} rows of values (needed: {1} or more).</source>
        <translation>la tabella ha {0} righe di valori (necessarie: {1} o più).</translation>
    </message>
    <message>
        <source>{0} m is not beyond the chainage before it.</source>
        <translation>{0} m non supera la progressiva precedente.</translation>
    </message>
    <message>
        <source>there is no gradient.</source>
        <translation>manca la pendenza.</translation>
    </message>
    <message>
        <source>The tube has two-way traffic, and these counts are taken to be all of it. If they are for one direction, choose the return direction too.</source>
        <translation>Il fornice è bidirezionale e si assume che questi conteggi siano tutto il suo traffico. Se riguardano una sola direzione, scegliere anche quella opposta.</translation>
    </message>
    <message>
        <source>{0} s is before the time above it.</source>
        <translation>{0} s precede il tempo della riga sopra.</translation>
    </message>
    <message>
        <source>{0} points up to {1} s, with a peak of {2} MW.</source>
        <translation>{0} punti fino a {1} s, con un picco di {2} MW.</translation>
    </message>
    <message>
        <source>The curve is started from 0 MW at 0 s.</source>
        <translation>La curva è fatta partire da 0 MW a 0 s.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is a new fire with default yields. It counts towards the risk once a vehicle or a branch of the event tree refers to it.</source>
        <translation>&quot;{0}&quot; è un nuovo incendio con rese predefinite. Contribuisce al rischio quando un veicolo o un ramo dell&apos;albero degli eventi vi fa riferimento.</translation>
    </message>
    <message>
        <source>The heat release is from an imported table.</source>
        <translation>La potenza termica proviene da una tabella importata.</translation>
    </message>
    <message>
        <source>{0} sections over {1} m; the road rises by {2} m from A to B.</source>
        <translation>{0} tratti su {1} m; la strada sale di {2} m da A a B.</translation>
    </message>
    <message>
        <source>The length of the tunnel changes from {0} to {1} m.</source>
        <translation>La lunghezza della galleria passa da {0} a {1} m.</translation>
    </message>
    <message>
        <source>there is already an exit at {0} m.</source>
        <translation>c&apos;è già un&apos;uscita a {0} m.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is neither yes nor no.</source>
        <translation>&quot;{0}&quot; non è né sì né no.</translation>
    </message>
    <message>
        <source>{0} exits, from {1} to {2} m, replace the {3} of the project.</source>
        <translation>{0} uscite, da {1} a {2} m, sostituiscono le {3} del progetto.</translation>
    </message>
    <message>
        <source>{0} of them have no width and take the default, {1} m.</source>
        <translation>{0} di esse non hanno larghezza e prendono quella predefinita, {1} m.</translation>
    </message>
    <message>
        <source>a key is too long (allowed: up to {0} bytes, with the keys around it).</source>
        <translation>una chiave è troppo lunga (ammessi: fino a {0} byte, con le chiavi che la contengono).</translation>
    </message>
    <message>
        <source>this key is given twice; keep one.</source>
        <translation>questa chiave compare due volte; tenerne una.</translation>
    </message>
    <message>
        <source>an object has too many keys (allowed: up to {0}).</source>
        <translation>un oggetto ha troppe chiavi (ammesse: fino a {0}).</translation>
    </message>
    <message>
        <source>the file stops in the middle; it seems to have been cut off.</source>
        <translation>il file si interrompe a metà; sembra troncato.</translation>
    </message>
    <message>
        <source>this is not valid JSON: {0}.</source>
        <translation>non è JSON valido: {0}.</translation>
    </message>
    <message>
        <source>the text is nested too deeply (allowed: up to {0} levels).</source>
        <translation>il testo ha troppi livelli annidati (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>il file è vuoto.</translation>
    </message>
    <message>
        <source>this is not a TunnelQRA project: its &quot;format&quot; must be &quot;{0}&quot;.</source>
        <translation>non è un progetto TunnelQRA: il suo &quot;format&quot; deve essere &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>the file is of format version {0}, from a newer TunnelQRA; this one reads up to version {1}.</source>
        <translation>il file è nella versione {0} del formato, di un TunnelQRA più recente; questo legge fino alla versione {1}.</translation>
    </message>
    <message>
        <source>the file is not in UTF-8, and was read as Windows-1252. Check its names before you save it.</source>
        <translation>il file non è in UTF-8 ed è stato letto come Windows-1252. Controllarne i nomi prima di salvarlo.</translation>
    </message>
    <message>
        <source>{0} was not written: it would be too large to open again.</source>
        <translation>{0} non è stato scritto: sarebbe troppo grande per essere riaperto.</translation>
    </message>
    <message>
        <source>{0} is not a number (allowed: {1}, with a decimal point and no quotes).</source>
        <translation>{0} non è un numero (ammessi: {1}, con il punto decimale e senza virgolette).</translation>
    </message>
    <message>
        <source>{0} is not allowed here (allowed: whole numbers from {1}).</source>
        <translation>{0} non è ammesso qui (ammessi: numeri interi {1}).</translation>
    </message>
    <message>
        <source>{0} is neither true nor false.</source>
        <translation>{0} non è né true né false.</translation>
    </message>
    <message>
        <source>{0} is not a text in quotes.</source>
        <translation>{0} non è un testo tra virgolette.</translation>
    </message>
    <message>
        <source>{0} is not one of the choices (allowed: {1}).</source>
        <translation>{0} non è una delle scelte (ammesse: {1}).</translation>
    </message>
    <message>
        <source>{0} is not a list of numbers.</source>
        <translation>{0} non è un elenco di numeri.</translation>
    </message>
    <message>
        <source>{0} is not a list of texts in quotes.</source>
        <translation>{0} non è un elenco di testi tra virgolette.</translation>
    </message>
    <message>
        <source>{0} is not a list of pairs of numbers, such as [[0, 0], [300, 30]].</source>
        <translation>{0} non è un elenco di coppie di numeri, come [[0, 0], [300, 30]].</translation>
    </message>
    <message>
        <source>{0} is not a list in square brackets.</source>
        <translation>{0} non è un elenco tra parentesi quadre.</translation>
    </message>
    <message>
        <source>{0} is not an object in curly brackets.</source>
        <translation>{0} non è un oggetto tra parentesi graffe.</translation>
    </message>
    <message>
        <source>this key is missing, and has no default.</source>
        <translation>questa chiave manca e non ha un valore predefinito.</translation>
    </message>
    <message>
        <source>unknown key &quot;{0}&quot; is ignored. Did you mean &quot;{1}&quot;?</source>
        <translation>la chiave sconosciuta &quot;{0}&quot; è ignorata. Forse si intendeva &quot;{1}&quot;?</translation>
    </message>
    <message>
        <source>there are {0} names for {1} columns. Put names that have commas in quotation marks.</source>
        <translation>ci sono {0} nomi per {1} colonne. Mettere tra virgolette i nomi che contengono virgole.</translation>
    </message>
    <message>
        <source>Line {0} is cut short and is left out.</source>
        <translation>La riga {0} è troncata ed è esclusa.</translation>
    </message>
    <message>
        <source>the row of units, which starts with s, is missing above the names.</source>
        <translation>sopra i nomi manca la riga delle unità, che inizia con s.</translation>
    </message>
    <message>
        <source>At line {0} the time goes back to {1} s, as after a restart. The later rows replace {2} earlier ones.</source>
        <translation>Alla riga {0} il tempo torna a {1} s, come dopo un riavvio. Le righe successive ne sostituiscono {2} precedenti.</translation>
    </message>
    <message>
        <source>this row has {0} values for {1} names.</source>
        <translation>questa riga ha {0} valori per {1} nomi.</translation>
    </message>
    <message>
        <source>the file has fewer than two times.</source>
        <translation>il file ha meno di due istanti.</translation>
    </message>
    <message>
        <source>{0} makes {1} {2} (allowed: {3} to {4}). Correct the value or leave this column out.</source>
        <translation>{0} equivale a {1} {2} (ammessi: da {3} a {4}). Correggere il valore o escludere questa colonna.</translation>
    </message>
    <message>
        <source>Carbon dioxide</source>
        <translation>Anidride carbonica</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Ossigeno</translation>
    </message>
    <message>
        <source>Hydrogen cyanide</source>
        <translation>Acido cianidrico</translation>
    </message>
    <message>
        <source>Hydrogen chloride</source>
        <translation>Acido cloridrico</translation>
    </message>
    <message>
        <source>Radiant flux</source>
        <translation>Irraggiamento</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is no known unit of this device&apos;s quantity.</source>
        <translation>&quot;{0}&quot; non è un&apos;unità nota per la grandezza di questo sensore.</translation>
    </message>
    <message>
        <source>none of the columns is a device whose place and quantity are known: {0}.</source>
        <translation>nessuna colonna è un sensore di posizione e grandezza note: {0}.</translation>
    </message>
    <message>
        <source>Left out, because their place or quantity is not known or not used: {0}.</source>
        <translation>Esclusi perché posizione o grandezza non sono note o non sono usate: {0}.</translation>
    </message>
    <message>
        <source>no column has values of temperature, extinction, co, air_speed or flow.</source>
        <translation>nessuna colonna ha valori di temperature, extinction, co, air_speed o flow.</translation>
    </message>
    <message>
        <source>the saved result is damaged: {0}.</source>
        <translation>il risultato salvato è danneggiato: {0}.</translation>
    </message>
    <message>
        <source>this is not a shard; those are what run --shard prints.</source>
        <translation>non è una parte di calcolo; quelle le stampa run --shard.</translation>
    </message>
    <message>
        <source>the shard is from version {0} of the program, and this is {1}.</source>
        <translation>la parte proviene dalla versione {0} del programma, e questa è la {1}.</translation>
    </message>
    <message>
        <source>the project in the shard has been changed since it was run.</source>
        <translation>il progetto contenuto nella parte è stato modificato dopo il calcolo.</translation>
    </message>
    <message>
        <source>the shard is damaged: {0}.</source>
        <translation>la parte è danneggiata: {0}.</translation>
    </message>
    <message>
        <source>no table was found: there is no row of headings or numbers.</source>
        <translation>nessuna tabella trovata: non ci sono righe di intestazioni o di numeri.</translation>
    </message>
    <message>
        <source>there is no sheet &quot;{0}&quot; (sheets: {1}).</source>
        <translation>non c&apos;è un foglio &quot;{0}&quot; (fogli: {1}).</translation>
    </message>
    <message>
        <source>several sheets hold such a table; choose one of {0}.</source>
        <translation>più fogli contengono una tabella di questo tipo; sceglierne uno tra {0}.</translation>
    </message>
    <message>
        <source>this is neither text nor an XLSX workbook. Save it as CSV or XLSX.</source>
        <translation>non è né testo né una cartella di lavoro XLSX. Salvarlo come CSV o XLSX.</translation>
    </message>
    <message>
        <source>a quotation mark is never closed.</source>
        <translation>le virgolette non vengono mai chiuse.</translation>
    </message>
    <message>
        <source>the table is too large (allowed: {0} rows, {1} columns and {2} million cells).</source>
        <translation>la tabella è troppo grande (ammessi: {0} righe, {1} colonne e {2} milioni di celle).</translation>
    </message>
    <message>
        <source>column {0}: {1}</source>
        <translation>colonna {0}: {1}</translation>
    </message>
    <message>
        <source>this row has more cells than the heading. With decimal commas, separate the cells by semicolons.</source>
        <translation>questa riga ha più celle dell&apos;intestazione. Con la virgola decimale, separare le celle con il punto e virgola.</translation>
    </message>
    <message>
        <source>there are two columns named {0}; keep one.</source>
        <translation>ci sono due colonne di nome {0}; tenerne una.</translation>
    </message>
    <message>
        <source>no row has the headings {0}.</source>
        <translation>nessuna riga ha le intestazioni {0}.</translation>
    </message>
    <message>
        <source>the file has more than one {0}; choose one of {1}.</source>
        <translation>il file ha più valori di {0}; sceglierne uno tra {1}.</translation>
    </message>
    <message>
        <source>the file has no {0} &quot;{1}&quot; (it has: {2}).</source>
        <translation>il file non ha &quot;{1}&quot; come {0} (ha: {2}).</translation>
    </message>
    <message>
        <source>site</source>
        <translation>postazione</translation>
    </message>
    <message>
        <source>year</source>
        <translation>anno</translation>
    </message>
    <message>
        <source>The site was counted in {0}; the latest year is used.</source>
        <translation>La postazione è stata rilevata nel {0}; si usa l&apos;anno più recente.</translation>
    </message>
    <message>
        <source>there are no counts below the headings.</source>
        <translation>non ci sono conteggi sotto le intestazioni.</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>direzione</translation>
    </message>
    <message>
        <source>direction or column of flows</source>
        <translation>direzione o colonna dei flussi</translation>
    </message>
    <message>
        <source>it is not clear to which column of flows this belongs. Keep one.</source>
        <translation>non è chiaro a quale colonna dei flussi appartenga. Tenerne una.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; may be a fraction or a percentage. Give the column the unit % or fraction.</source>
        <translation>&quot;{0}&quot; può essere una frazione o una percentuale. Assegnare alla colonna l&apos;unità % o fraction.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a share (allowed: 0 to 100 %).</source>
        <translation>&quot;{0}&quot; non è una quota (ammessa: da 0 a 100 %).</translation>
    </message>
    <message>
        <source>{0} in every hour may be a count or a percentage. Give the column the role heavy_share, or the unit count.</source>
        <translation>{0} in ogni ora può essere un conteggio o una percentuale. Assegnare alla colonna il ruolo heavy_share, o l&apos;unità count.</translation>
    </message>
    <message>
        <source>{0} heavy vehicles are more than all {1} vehicles.</source>
        <translation>{0} veicoli pesanti sono più di tutti i {1} veicoli.</translation>
    </message>
    <message>
        <source>Days with counts: {0} of the {1} from {2} to {3}. The daily flow is their mean, with no correction for season or growth.</source>
        <translation>Giorni con conteggi: {0} dei {1} dal {2} al {3}. Il traffico giornaliero è la loro media, senza correzioni per stagione o crescita.</translation>
    </message>
    <message>
        <source>Coverage: {0} of {1} intervals of {2} minutes ({3} %). Gaps count as unknown, not as zero.</source>
        <translation>Copertura: {0} intervalli di {2} minuti su {1} ({3} %). Le lacune contano come ignote, non come zero.</translation>
    </message>
    <message>
        <source>Coverage: {0} of {1} intervals of {2} minutes ({3} %).</source>
        <translation>Copertura: {0} intervalli di {2} minuti su {1} ({3} %).</translation>
    </message>
    <message>
        <source>The hours {0} are missing. They are filled from the default profile, scaled to the hours that were counted, and make up {1} % of the daily flow.</source>
        <translation>Mancano le ore {0}. Sono completate con il profilo predefinito, scalato sulle ore rilevate, e costituiscono il {1} % del traffico giornaliero.</translation>
    </message>
    <message>
        <source>two-way traffic needs two different directions.</source>
        <translation>il traffico bidirezionale richiede due direzioni diverse.</translation>
    </message>
    <message>
        <source>no vehicle was counted: every interval is missing or zero.</source>
        <translation>non è stato contato alcun veicolo: ogni intervallo manca o è zero.</translation>
    </message>
    <message>
        <source>The counts do not cover both weekdays and weekends, so one profile stands for every day.</source>
        <translation>I conteggi non coprono sia i giorni feriali sia i fine settimana, quindi un solo profilo vale per tutti i giorni.</translation>
    </message>
    <message>
        <source>No column gives heavy vehicles, so their share is not changed.</source>
        <translation>Nessuna colonna dà i veicoli pesanti, quindi la loro quota non cambia.</translation>
    </message>
    <message>
        <source>this is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.</source>
        <translation>non è una cartella di lavoro XLSX, o è danneggiata. Salvarla di nuovo come XLSX o CSV.</translation>
    </message>
    <message>
        <source>the workbook has too many elements (allowed: {0} million in a sheet). Save it as CSV.</source>
        <translation>la cartella di lavoro ha troppi elementi (ammessi: {0} milioni per foglio). Salvarla come CSV.</translation>
    </message>
    <message>
        <source>the workbook is too large (allowed: {0} MB unpacked).</source>
        <translation>la cartella di lavoro è troppo grande (ammessi: {0} MB decompressi).</translation>
    </message>
    <message>
        <source>UK (HSE)</source>
        <translation>Regno Unito (HSE)</translation>
    </message>
    <message>
        <source>Italy (lower line of ANAS)</source>
        <translation>Italia (retta inferiore ANAS)</translation>
    </message>
    <message>
        <source>Italy (lower line of PIARC)</source>
        <translation>Italia (retta inferiore PIARC)</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Paesi Bassi</translation>
    </message>
    <message>
        <source>Warvw art. 6(1). The law prescribes the QRA-tunnels model, so this verdict is only indicative</source>
        <translation>Warvw, art. 6(1). La legge prescrive il modello QRA-tunnels, quindi questo giudizio è solo indicativo</translation>
    </message>
    <message>
        <source>line {0}: {1}</source>
        <translation>riga {0}: {1}</translation>
    </message>
    <message>
        <source>line {0}, {1}: {2}</source>
        <translation>riga {0}, {1}: {2}</translation>
    </message>
    <message>
        <source>CETU design fire; yields recalled or assumed</source>
        <translation>Incendio di progetto CETU; rese ricordate o ipotizzate</translation>
    </message>
    <message>
        <source>minor</source>
        <translation>minore</translation>
    </message>
    <message>
        <source>Minor fire, put out early</source>
        <translation>Incendio minore, spento presto</translation>
    </message>
    <message>
        <source>car</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Car</source>
        <translation>Autovettura</translation>
    </message>
    <message>
        <source>NFPA 502: 5 MW at 10 min; plateau and decay assumed</source>
        <translation>NFPA 502: 5 MW a 10 min; fase stazionaria e decadimento ipotizzati</translation>
    </message>
    <message>
        <source>electric car</source>
        <translation>auto elettrica</translation>
    </message>
    <message>
        <source>Electric car</source>
        <translation>Auto elettrica</translation>
    </message>
    <message>
        <source>Peak within the 5 to 10 MW of Hodges et al.; twice a car&apos;s HF (Lecocq 2012)</source>
        <translation>Picco entro i 5-10 MW di Hodges et al.; il doppio dell&apos;HF di un&apos;auto (Lecocq 2012)</translation>
    </message>
    <message>
        <source>several cars</source>
        <translation>più auto</translation>
    </message>
    <message>
        <source>Several cars</source>
        <translation>Più autovetture</translation>
    </message>
    <message>
        <source>van</source>
        <translation>furgone</translation>
    </message>
    <message>
        <source>Van</source>
        <translation>Furgone</translation>
    </message>
    <message>
        <source>bus</source>
        <translation>autobus</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Autobus</translation>
    </message>
    <message>
        <source>truck</source>
        <translation>autocarro</translation>
    </message>
    <message>
        <source>Peak from Khaksari and Harun (2023); times and yields assumed</source>
        <translation>Picco da Khaksari e Harun (2023); tempi e rese ipotizzati</translation>
    </message>
    <message>
        <source>lorry</source>
        <translation>autoarticolato</translation>
    </message>
    <message>
        <source>tanker</source>
        <translation>autocisterna</translation>
    </message>
    <message>
        <source>Tanker</source>
        <translation>Autocisterna</translation>
    </message>
    <message>
        <source>time</source>
        <translation>periodo</translation>
    </message>
    <message>
        <source>day</source>
        <translation>giorno</translation>
    </message>
    <message>
        <source>night</source>
        <translation>notte</translation>
    </message>
    <message>
        <source>traffic</source>
        <translation>traffico</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libero</translation>
    </message>
    <message>
        <source>congested</source>
        <translation>congestionato</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>fermo</translation>
    </message>
    <message>
        <source>incident</source>
        <translation>incidente</translation>
    </message>
    <message>
        <source>one vehicle</source>
        <translation>veicolo isolato</translation>
    </message>
    <message>
        <source>collision</source>
        <translation>collisione</translation>
    </message>
    <message>
        <source>vehicle type</source>
        <translation>tipo di veicolo</translation>
    </message>
    <message>
        <source>heavy goods</source>
        <translation>mezzo pesante</translation>
    </message>
    <message>
        <source>cars alight</source>
        <translation>auto in fiamme</translation>
    </message>
    <message>
        <source>load</source>
        <translation>carico</translation>
    </message>
    <message>
        <source>flammable lorry</source>
        <translation>carico infiammabile</translation>
    </message>
    <message>
        <source>event</source>
        <translation>evento</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>incendio</translation>
    </message>
    <message>
        <source>release</source>
        <translation>rilascio</translation>
    </message>
    <message>
        <source>light</source>
        <translation>leggero</translation>
    </message>
    <message>
        <source>heavy</source>
        <translation>pesante</translation>
    </message>
    <message>
        <source>light relevance</source>
        <translation>rilevanza (leggeri)</translation>
    </message>
    <message>
        <source>light minor</source>
        <translation>leggero, minore</translation>
    </message>
    <message>
        <source>light relevant</source>
        <translation>leggero, rilevante</translation>
    </message>
    <message>
        <source>heavy relevance</source>
        <translation>rilevanza (pesanti)</translation>
    </message>
    <message>
        <source>heavy minor</source>
        <translation>pesante, minore</translation>
    </message>
    <message>
        <source>heavy relevant</source>
        <translation>pesante, rilevante</translation>
    </message>
    <message>
        <source>light size</source>
        <translation>entità (leggeri)</translation>
    </message>
    <message>
        <source>light smaller</source>
        <translation>leggero, più piccolo</translation>
    </message>
    <message>
        <source>heavy size</source>
        <translation>entità (pesanti)</translation>
    </message>
    <message>
        <source>heavy smaller</source>
        <translation>pesante, più piccolo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nessuno</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not defined in this project (defined: {1}).</source>
        <translation>&quot;{0}&quot; non è definito in questo progetto (definiti: {1}).</translation>
    </message>
    <message>
        <source>control centre</source>
        <translation>centro di controllo</translation>
    </message>
    <message>
        <source>Signs and barriers together give the 120 s closure of Haddad and Harun (2023)</source>
        <translation>Segnali e barriere insieme danno la chiusura in 120 s di Haddad e Harun (2023)</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>allarme</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Allarme</translation>
    </message>
    <message>
        <source>Gives the 90 s alarm time of Haddad and Harun (2023)</source>
        <translation>Dà il tempo di allarme di 90 s di Haddad e Harun (2023)</translation>
    </message>
    <message>
        <source>signs</source>
        <translation>segnali</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Segnali</translation>
    </message>
    <message>
        <source>barriers</source>
        <translation>barriere</translation>
    </message>
    <message>
        <source>Barriers</source>
        <translation>Barriere</translation>
    </message>
    <message>
        <source>radio</source>
        <translation>radio</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>fans</source>
        <translation>ventilatori</translation>
    </message>
    <message>
        <source>Fan control</source>
        <translation>Comando dei ventilatori</translation>
    </message>
    <message>
        <source>detectors</source>
        <translation>rilevatori</translation>
    </message>
    <message>
        <source>Smoke detectors</source>
        <translation>Rilevatori di fumo</translation>
    </message>
    <message>
        <source>The 60 s is from Khaksari and Harun (2023)</source>
        <translation>I 60 s sono da Khaksari e Harun (2023)</translation>
    </message>
    <message>
        <source>cameras</source>
        <translation>telecamere</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Telecamere</translation>
    </message>
    <message>
        <source>Control centre</source>
        <translation>Centro di controllo</translation>
    </message>
    <message>
        <source>lighting</source>
        <translation>illuminazione</translation>
    </message>
    <message>
        <source>Evacuation lighting</source>
        <translation>Illuminazione di evacuazione</translation>
    </message>
    <message>
        <source>heat detector</source>
        <translation>rilevatore termico</translation>
    </message>
    <message>
        <source>Linear heat detector</source>
        <translation>Cavo termosensibile</translation>
    </message>
    <message>
        <source>The 68 C is from Khaksari and Harun (2023)</source>
        <translation>I 68 °C sono da Khaksari e Harun (2023)</translation>
    </message>
    <message>
        <source>suppression</source>
        <translation>spegnimento</translation>
    </message>
    <message>
        <source>Fixed suppression</source>
        <translation>Spegnimento automatico</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifiche</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Names the option on the command line.</source>
        <translation>Identifica la variante nella riga di comando.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Shown in place of the id.</source>
        <translation>Mostrato al posto dell&apos;id.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>A JSON pointer, such as /tunnel/sections/0/length_m. It covers all below it.</source>
        <translation>Un puntatore JSON, come /tunnel/sections/0/length_m. Vale per tutto ciò che contiene.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>How well the value is known.</source>
        <translation>Quanto è noto il valore.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Where the value comes from.</source>
        <translation>Da dove proviene il valore.</translation>
    </message>
    <message>
        <source>The tunnel&apos;s name, as results show it.</source>
        <translation>Il nome della galleria, come appare nei risultati.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrizione</translation>
    </message>
    <message>
        <source>Free text.</source>
        <translation>Testo libero.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Monte Carlo</translation>
    </message>
    <message>
        <source>UK event tree</source>
        <translation>Albero degli eventi britannico</translation>
    </message>
    <message>
        <source>Contraflow (ANAS tree)</source>
        <translation>Doppio senso (albero ANAS)</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Galleria</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Meteo</translation>
    </message>
    <message>
        <source>Ventilation</source>
        <translation>Ventilazione</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Traffico</translation>
    </message>
    <message>
        <source>Fires</source>
        <translation>Incendi</translation>
    </message>
    <message>
        <source>The design fires to which vehicles and event trees refer.</source>
        <translation>Gli incendi di progetto a cui si riferiscono veicoli e alberi degli eventi.</translation>
    </message>
    <message>
        <source>Fire spread</source>
        <translation>Propagazione</translation>
    </message>
    <message>
        <source>Fire frequency</source>
        <translation>Frequenza d&apos;incendio</translation>
    </message>
    <message>
        <source>Safety systems</source>
        <translation>Sistemi di sicurezza</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Persone</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Analisi</translation>
    </message>
    <message>
        <source>Smoke solver</source>
        <translation>Solutore dei fumi</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studi</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scenari</translation>
    </message>
    <message>
        <source>Single fires to simulate or play. They have no part in the F-N curve.</source>
        <translation>Singoli incendi da simulare o riprodurre. Non entrano nella curva F-N.</translation>
    </message>
    <message>
        <source>CFD cases</source>
        <translation>Casi CFD</translation>
    </message>
    <message>
        <source>Imported smoke, in place of the built-in solver&apos;s.</source>
        <translation>Fumi importati, al posto di quelli del solutore interno.</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>How figures are exported.</source>
        <translation>Come sono esportate le figure.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Varianti</translation>
    </message>
    <message>
        <source>Named variants of this project.</source>
        <translation>Varianti di questo progetto, ciascuna con un nome.</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fonti</translation>
    </message>
    <message>
        <source>Where the values in this file come from.</source>
        <translation>Da dove provengono i valori di questo file.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribuzione</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Valore fisso</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>Lognormale</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Where nothing is sampled, the mean stands for the distribution.</source>
        <translation>Dove non si campiona, la media rappresenta la distribuzione.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>The value itself, if it is fixed. Not used if uniform.</source>
        <translation>Il valore stesso, se è fisso. Non usata se uniforme.</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Deviazione standard</translation>
    </message>
    <message>
        <source>Of a normal or log-normal distribution, before it is cut.</source>
        <translation>Di una distribuzione normale o lognormale, prima del troncamento.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimo</translation>
    </message>
    <message>
        <source>The distribution is cut here. Left out: not cut.</source>
        <translation>La distribuzione è troncata qui. Se omesso: non troncata.</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confermato</translation>
    </message>
    <message>
        <source>Second-hand</source>
        <translation>Di seconda mano</translation>
    </message>
    <message>
        <source>Recalled, to be verified</source>
        <translation>A memoria, da verificare</translation>
    </message>
    <message>
        <source>Assumed, to be verified</source>
        <translation>Ipotizzato, da verificare</translation>
    </message>
    <message>
        <source>How well the values are known.</source>
        <translation>Quanto sono noti i valori.</translation>
    </message>
    <message>
        <source>Where the values come from.</source>
        <translation>Da dove provengono i valori.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libero</translation>
    </message>
    <message>
        <source>Congested</source>
        <translation>Congestionato</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Fermo</translation>
    </message>
    <message>
        <source>A value for each time. Empty: not recorded here.</source>
        <translation>Un valore per ogni istante. Vuoto: non registrato qui.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>With the fire where the case has it. In rising order.</source>
        <translation>Con l&apos;incendio dove lo ha il caso. In ordine crescente.</translation>
    </message>
    <message>
        <source>°C</source>
        <translation>°C</translation>
    </message>
    <message>
        <source>1/m</source>
        <translation>1/m</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>Carbon dioxide from the fire</source>
        <translation>Anidride carbonica dall&apos;incendio</translation>
    </message>
    <message>
        <source>kW/m²</source>
        <translation>kW/m²</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>Indifferente</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Funzionante</translation>
    </message>
    <message>
        <source>Failed or absent</source>
        <translation>Guasto o assente</translation>
    </message>
    <message>
        <source>It stands only for fires in which this is so.</source>
        <translation>Vale solo per gli incendi in cui è così.</translation>
    </message>
    <message>
        <source>In the unit of the axis. Left out: to fit the data.</source>
        <translation>Nell&apos;unità dell&apos;asse. Se omesso: adattato ai dati.</translation>
    </message>
    <message>
        <source>Names the case in results.</source>
        <translation>Identifica il caso nei risultati.</translation>
    </message>
    <message>
        <source>Imported from</source>
        <translation>Importato da</translation>
    </message>
    <message>
        <source>For the record; the file is not read again.</source>
        <translation>Per memoria; il file non viene riletto.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scenario</translation>
    </message>
    <message>
        <source>The id of the named scenario that takes this smoke.</source>
        <translation>L&apos;id dello scenario che usa questi fumi.</translation>
    </message>
    <message>
        <source>Fire at</source>
        <translation>Incendio a</translation>
    </message>
    <message>
        <source>Where the fire was in the CFD run.</source>
        <translation>Dov&apos;era l&apos;incendio nella simulazione CFD.</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Vale per</translation>
    </message>
    <message>
        <source>The design fires that take this smoke in the F-N curve. Empty: it has no part in the curve.</source>
        <translation>Gli incendi di progetto che usano questi fumi nella curva F-N. Vuoto: non entra nella curva.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Raggio di validità</translation>
    </message>
    <message>
        <source>It stands for fires this near to its own, and moves with them. The nearest case counts.</source>
        <translation>Vale per gli incendi entro questa distanza dal proprio, e si sposta con essi. Conta il caso più vicino.</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Qualsiasi</translation>
    </message>
    <message>
        <source>It stands only for fires in this traffic.</source>
        <translation>Vale solo per gli incendi con questo traffico.</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Ventilatori</translation>
    </message>
    <message>
        <source>Suppression</source>
        <translation>Spegnimento</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Istanti</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stazioni</translation>
    </message>
    <message>
        <source>The air at head height.</source>
        <translation>L&apos;aria ad altezza d&apos;uomo.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>As the command `figures` lists it.</source>
        <translation>Come la elenca il comando `figures`.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titolo</translation>
    </message>
    <message>
        <source>Above the figure. Empty: none.</source>
        <translation>Sopra la figura. Vuoto: nessuno.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Of an exported figure.</source>
        <translation>Di una figura esportata.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Risoluzione</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>Of a PNG file or a copy.</source>
        <translation>Di un file PNG o di una copia.</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Carattere</translation>
    </message>
    <message>
        <source>The family&apos;s name. Empty: the system&apos;s.</source>
        <translation>Il nome della famiglia. Vuoto: quello di sistema.</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Corpo del carattere</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>Of labels.</source>
        <translation>Delle etichette.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Shown where the figure has one.</source>
        <translation>Mostrata se la figura ne ha una.</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grigio</translation>
    </message>
    <message>
        <source>Shades of grey in place of colours.</source>
        <translation>Toni di grigio al posto dei colori.</translation>
    </message>
    <message>
        <source>x from</source>
        <translation>x da</translation>
    </message>
    <message>
        <source>x to</source>
        <translation>x a</translation>
    </message>
    <message>
        <source>y from</source>
        <translation>y da</translation>
    </message>
    <message>
        <source>y to</source>
        <translation>y a</translation>
    </message>
    <message>
        <source>two or more times are needed, rising from 0.</source>
        <translation>servono due o più istanti, crescenti da 0.</translation>
    </message>
    <message>
        <source>the stations must be in rising order of chainage.</source>
        <translation>le stazioni devono essere in ordine crescente di progressiva.</translation>
    </message>
    <message>
        <source>there are {0} values for {1} times.</source>
        <translation>ci sono {0} valori per {1} istanti.</translation>
    </message>
    <message>
        <source>no station has {0}.</source>
        <translation>nessuna stazione ha {0}.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; has more than one CFD case.</source>
        <translation>&quot;{0}&quot; ha più di un caso CFD.</translation>
    </message>
    <message>
        <source>the scenario&apos;s fire, at {0} m, is beyond the reach of this case.</source>
        <translation>l&apos;incendio dello scenario, a {0} m, è oltre il raggio di validità di questo caso.</translation>
    </message>
    <message>
        <source>Haddad and Harun (2023), Tables 2 to 4</source>
        <translation>Haddad e Harun (2023), tabelle 2-4</translation>
    </message>
    <message>
        <source>Pre-movement</source>
        <translation>Pre-movimento</translation>
    </message>
    <message>
        <source>One distribution</source>
        <translation>Una sola distribuzione</translation>
    </message>
    <message>
        <source>By distance from the fire</source>
        <translation>Per distanza dall&apos;incendio</translation>
    </message>
    <message>
        <source>Pre-movement time</source>
        <translation>Tempo di pre-movimento</translation>
    </message>
    <message>
        <source>Drawn once for each vehicle.</source>
        <translation>Estratto una volta per veicolo.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Recognition and response by distance from the fire.</source>
        <translation>Riconoscimento e risposta per distanza dall&apos;incendio.</translation>
    </message>
    <message>
        <source>From the fire</source>
        <translation>Dall&apos;incendio</translation>
    </message>
    <message>
        <source>The zone reaches to the next one. The first starts at 0.</source>
        <translation>La zona arriva fino alla successiva. La prima inizia a 0.</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>Riconoscimento</translation>
    </message>
    <message>
        <source>Until people see the danger.</source>
        <translation>Finché le persone si accorgono del pericolo.</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Risposta</translation>
    </message>
    <message>
        <source>From then until they open the door.</source>
        <translation>Da allora finché aprono la portiera.</translation>
    </message>
    <message>
        <source>Large fires</source>
        <translation>Grandi incendi</translation>
    </message>
    <message>
        <source>Recognition by zone is quicker for a larger fire.</source>
        <translation>Il riconoscimento per zone è più rapido per un incendio più grande.</translation>
    </message>
    <message>
        <source>Peak above</source>
        <translation>Picco oltre</translation>
    </message>
    <message>
        <source>MW</source>
        <translation>MW</translation>
    </message>
    <message>
        <source>The band reaches up to and including the next one&apos;s limit.</source>
        <translation>La classe arriva fino al limite della successiva, compreso.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Riduzione</translation>
    </message>
    <message>
        <source>The share taken off the recognition time.</source>
        <translation>La quota tolta al tempo di riconoscimento.</translation>
    </message>
    <message>
        <source>Heat ends the wait</source>
        <translation>Il calore tronca l&apos;attesa</translation>
    </message>
    <message>
        <source>People open their doors once they feel 2.5 kW/m² or gas above 40 °C. In the papers&apos; methods they sit on.</source>
        <translation>Le persone aprono le portiere appena avvertono 2,5 kW/m² o gas oltre 40 °C. Nei metodi degli articoli restano sedute.</translation>
    </message>
    <message>
        <source>Vehicle door</source>
        <translation>Portiera del veicolo</translation>
    </message>
    <message>
        <source>Haddad and Harun (2023); none in the contraflow method</source>
        <translation>Haddad e Harun (2023); nullo nel metodo a doppio senso</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Fattore</translation>
    </message>
    <message>
        <source>On all these times, to halve or double them.</source>
        <translation>Su tutti questi tempi, per dimezzarli o raddoppiarli.</translation>
    </message>
    <message>
        <source>Walking speed</source>
        <translation>Velocità di esodo</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Fridolf&apos;s method 3; UK method: assumed; contraflow method: Caliendo et al. (2021)</source>
        <translation>Metodo 3 di Fridolf; metodo britannico: ipotizzata; metodo a doppio senso: Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>Alone, in clear air.</source>
        <translation>Da soli, in aria limpida.</translation>
    </message>
    <message>
        <source>Speed in smoke</source>
        <translation>Velocità nel fumo</translation>
    </message>
    <message>
        <source>Fridolf</source>
        <translation>Fridolf</translation>
    </message>
    <message>
        <source>Frantzich-Nilsson</source>
        <translation>Frantzich-Nilsson</translation>
    </message>
    <message>
        <source>Not slowed</source>
        <translation>Non ridotta</translation>
    </message>
    <message>
        <source>The law by which smoke slows people.</source>
        <translation>La legge con cui il fumo rallenta le persone.</translation>
    </message>
    <message>
        <source>Visibility factor</source>
        <translation>Fattore di visibilità</translation>
    </message>
    <message>
        <source>FDS User Guide: 3 for reflecting objects, 8 for lit signs</source>
        <translation>FDS User Guide: 3 per oggetti riflettenti, 8 per segnali luminosi</translation>
    </message>
    <message>
        <source>Visibility times the extinction coefficient.</source>
        <translation>Visibilità per coefficiente di estinzione.</translation>
    </message>
    <message>
        <source>Crowds slow people</source>
        <translation>La folla rallenta</translation>
    </message>
    <message>
        <source>Speed falls as the density ahead rises.</source>
        <translation>La velocità cala al crescere della densità davanti.</translation>
    </message>
    <message>
        <source>Count the way across</source>
        <translation>Conta l&apos;attraversamento</translation>
    </message>
    <message>
        <source>People first cross the lanes to the walkway.</source>
        <translation>Le persone attraversano prima le corsie fino al marciapiede.</translation>
    </message>
    <message>
        <source>Walk towards the fire</source>
        <translation>Cammino verso l&apos;incendio</translation>
    </message>
    <message>
        <source>Exits blocked within</source>
        <translation>Uscite bloccate entro</translation>
    </message>
    <message>
        <source>Of the burning vehicle.</source>
        <translation>Dal veicolo in fiamme.</translation>
    </message>
    <message>
        <source>Room at a door</source>
        <translation>Spazio davanti alla porta</translation>
    </message>
    <message>
        <source>m²</source>
        <translation>m²</translation>
    </message>
    <message>
        <source>The floor on which a queue&apos;s density is reckoned.</source>
        <translation>La superficie su cui si calcola la densità della coda.</translation>
    </message>
    <message>
        <source>Miss a hidden exit</source>
        <translation>Uscita non vista</translation>
    </message>
    <message>
        <source>The share of people who walk past the first exit if smoke hides it.</source>
        <translation>La quota di persone che supera la prima uscita se il fumo la nasconde.</translation>
    </message>
    <message>
        <source>Exit hidden below</source>
        <translation>Uscita nascosta sotto</translation>
    </message>
    <message>
        <source>The visibility below which an exit can be missed.</source>
        <translation>La visibilità sotto la quale un&apos;uscita può non essere vista.</translation>
    </message>
    <message>
        <source>ISO 13571</source>
        <translation>ISO 13571</translation>
    </message>
    <message>
        <source>Death</source>
        <translation>Decesso</translation>
    </message>
    <message>
        <source>By dose</source>
        <translation>Per dose</translation>
    </message>
    <message>
        <source>By limits</source>
        <translation>Per soglie</translation>
    </message>
    <message>
        <source>By dose: toxic or heat dose reaches the critical one. By limits: someone is where FED, FIC or temperature has passed its limit.</source>
        <translation>Per dose: la dose tossica o termica raggiunge quella critica. Per soglie: qualcuno si trova dove FED, FIC o temperatura hanno superato la soglia.</translation>
    </message>
    <message>
        <source>Critical dose</source>
        <translation>Dose critica</translation>
    </message>
    <message>
        <source>Caliendo et al. (2021)</source>
        <translation>Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>1 incapacitates half of all people, 0.3 about a tenth.</source>
        <translation>1 inabilita metà delle persone, 0,3 circa un decimo.</translation>
    </message>
    <message>
        <source>Sample each tolerance</source>
        <translation>Campiona la tolleranza</translation>
    </message>
    <message>
        <source>For individuals: log-normal, with the critical dose as its median.</source>
        <translation>Per i singoli: lognormale, con la dose critica come mediana.</translation>
    </message>
    <message>
        <source>Spread of tolerance</source>
        <translation>Dispersione della tolleranza</translation>
    </message>
    <message>
        <source>10, 50 and 88 % incapacitated at doses of 0.3, 1 and 3</source>
        <translation>10, 50 e 88 % di inabilitati a dosi di 0,3, 1 e 3</translation>
    </message>
    <message>
        <source>The standard deviation of its logarithm.</source>
        <translation>La deviazione standard del suo logaritmo.</translation>
    </message>
    <message>
        <source>Clothing</source>
        <translation>Abbigliamento</translation>
    </message>
    <message>
        <source>Fully clothed</source>
        <translation>Completo</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Leggero</translation>
    </message>
    <message>
        <source>Selects the law of convective heat.</source>
        <translation>Sceglie la legge del calore convettivo.</translation>
    </message>
    <message>
        <source>Radiant harm</source>
        <translation>Danno da irraggiamento</translation>
    </message>
    <message>
        <source>Second-degree burn</source>
        <translation>Ustione di secondo grado</translation>
    </message>
    <message>
        <source>Pain</source>
        <translation>Dolore</translation>
    </message>
    <message>
        <source>Selects the law of radiant heat, which counts from 2.5 kW/m².</source>
        <translation>Sceglie la legge del calore radiante, che conta da 2,5 kW/m².</translation>
    </message>
    <message>
        <source>25 % margin on heat</source>
        <translation>Margine del 25 % sul calore</translation>
    </message>
    <message>
        <source>Takes a quarter off the times to incapacitation by heat.</source>
        <translation>Riduce di un quarto i tempi di inabilitazione da calore.</translation>
    </message>
    <message>
        <source>Haddad and Harun (2023)</source>
        <translation>Haddad e Harun (2023)</translation>
    </message>
    <message>
        <source>UPTUN, in Caliendo et al. (2021)</source>
        <translation>UPTUN, in Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>CFPA-E, in Caliendo et al. (2021)</source>
        <translation>CFPA-E, in Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>FED</source>
        <translation>FED</translation>
    </message>
    <message>
        <source>The toxic dose of someone who has stood in one place since ignition.</source>
        <translation>La dose tossica di chi è rimasto fermo nello stesso punto dall&apos;innesco.</translation>
    </message>
    <message>
        <source>FIC</source>
        <translation>FIC</translation>
    </message>
    <message>
        <source>The fractional irritant concentration.</source>
        <translation>La concentrazione irritante frazionaria.</translation>
    </message>
    <message>
        <source>Of the gas at head height.</source>
        <translation>Del gas ad altezza d&apos;uomo.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilità</translation>
    </message>
    <message>
        <source>CO</source>
        <translation>CO</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Individuals, sampled</source>
        <translation>Singole, campionate</translation>
    </message>
    <message>
        <source>Spread over cells</source>
        <translation>Distribuite in celle</translation>
    </message>
    <message>
        <source>Beside average vehicles</source>
        <translation>Accanto a veicoli medi</translation>
    </message>
    <message>
        <source>Cells and average vehicles use mean values, and give fractional deaths.</source>
        <translation>Celle e veicoli medi usano valori medi e danno vittime frazionarie.</translation>
    </message>
    <message>
        <source>Cell length</source>
        <translation>Lunghezza delle celle</translation>
    </message>
    <message>
        <source>For people spread over cells.</source>
        <translation>Per le persone distribuite in celle.</translation>
    </message>
    <message>
        <source>People counted</source>
        <translation>Persone contate</translation>
    </message>
    <message>
        <source>Both sides of the fire</source>
        <translation>Entrambi i lati dell&apos;incendio</translation>
    </message>
    <message>
        <source>Portal A side only</source>
        <translation>Solo lato imbocco A</translation>
    </message>
    <message>
        <source>Portal B side only</source>
        <translation>Solo lato imbocco B</translation>
    </message>
    <message>
        <source>Caliendo et al. count the portal B side only.</source>
        <translation>Caliendo et al. contano solo il lato dell&apos;imbocco B.</translation>
    </message>
    <message>
        <source>Before walking</source>
        <translation>Prima del cammino</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>Cammino</translation>
    </message>
    <message>
        <source>Harm</source>
        <translation>Danno</translation>
    </message>
    <message>
        <source>Tenability limits</source>
        <translation>Soglie di vivibilità</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Passo temporale</translation>
    </message>
    <message>
        <source>Events are interpolated within a step.</source>
        <translation>Gli eventi sono interpolati all&apos;interno del passo.</translation>
    </message>
    <message>
        <source>Longest duration</source>
        <translation>Durata massima</translation>
    </message>
    <message>
        <source>For each kg of fuel, with enough air.</source>
        <translation>Per ogni kg di combustibile, con aria sufficiente.</translation>
    </message>
    <message>
        <source>Heat of combustion</source>
        <translation>Calore di combustione</translation>
    </message>
    <message>
        <source>MJ/kg</source>
        <translation>MJ/kg</translation>
    </message>
    <message>
        <source>The heat that a kg of fuel really releases.</source>
        <translation>Il calore effettivamente rilasciato da un kg di combustibile.</translation>
    </message>
    <message>
        <source>Soot yield</source>
        <translation>Resa di fuliggine</translation>
    </message>
    <message>
        <source>kg/kg</source>
        <translation>kg/kg</translation>
    </message>
    <message>
        <source>CO yield</source>
        <translation>Resa di CO</translation>
    </message>
    <message>
        <source>HCN yield</source>
        <translation>Resa di HCN</translation>
    </message>
    <message>
        <source>HCl yield</source>
        <translation>Resa di HCl</translation>
    </message>
    <message>
        <source>HF yield</source>
        <translation>Resa di HF</translation>
    </message>
    <message>
        <source>SO₂ yield</source>
        <translation>Resa di SO₂</translation>
    </message>
    <message>
        <source>Radiative fraction</source>
        <translation>Frazione radiativa</translation>
    </message>
    <message>
        <source>The share of the heat that the flames radiate.</source>
        <translation>La quota del calore irraggiata dalle fiamme.</translation>
    </message>
    <message>
        <source>Of the fire&apos;s centre.</source>
        <translation>Del centro dell&apos;incendio.</translation>
    </message>
    <message>
        <source>Design fire</source>
        <translation>Incendio di progetto</translation>
    </message>
    <message>
        <source>A design fire&apos;s id. Empty: the heat release, radiation and fuel given here.</source>
        <translation>L&apos;id di un incendio di progetto. Vuoto: potenza, irraggiamento e combustibile dati qui.</translation>
    </message>
    <message>
        <source>Linear between points; the last value holds.</source>
        <translation>Lineare tra i punti; l&apos;ultimo valore si mantiene.</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Combustibile</translation>
    </message>
    <message>
        <source>From ignition. At or before 0 the fans are already at full speed.</source>
        <translation>Dall&apos;innesco. A 0 o prima, i ventilatori sono già a regime.</translation>
    </message>
    <message>
        <source>A fan group&apos;s id.</source>
        <translation>L&apos;id di un gruppo di ventilatori.</translation>
    </message>
    <message>
        <source>1 from A to B, -1 from B to A, 0 off.</source>
        <translation>1 da A a B, -1 da B ad A, 0 spenti.</translation>
    </message>
    <message>
        <source>Vehicles, event trees and scenarios refer to this.</source>
        <translation>Veicoli, alberi degli eventi e scenari vi fanno riferimento.</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crescita</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineare</translation>
    </message>
    <message>
        <source>t-squared</source>
        <translation>Quadratica</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>A table replaces the peak and the three times.</source>
        <translation>Una tabella sostituisce il picco e i tre tempi.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Picco</translation>
    </message>
    <message>
        <source>Total heat release, with enough air.</source>
        <translation>Potenza termica totale, con aria sufficiente.</translation>
    </message>
    <message>
        <source>Growth time</source>
        <translation>Tempo di crescita</translation>
    </message>
    <message>
        <source>From ignition to the peak.</source>
        <translation>Dall&apos;innesco al picco.</translation>
    </message>
    <message>
        <source>Plateau</source>
        <translation>Fase stazionaria</translation>
    </message>
    <message>
        <source>At the peak.</source>
        <translation>Al picco.</translation>
    </message>
    <message>
        <source>Decay time</source>
        <translation>Tempo di decadimento</translation>
    </message>
    <message>
        <source>Linear, from the peak to nothing.</source>
        <translation>Lineare, dal picco a zero.</translation>
    </message>
    <message>
        <source>For growth by table. Linear between points; the last value holds.</source>
        <translation>Per la crescita da tabella. Lineare tra i punti; l&apos;ultimo valore si mantiene.</translation>
    </message>
    <message>
        <source>Vehicle length</source>
        <translation>Lunghezza del veicolo</translation>
    </message>
    <message>
        <source>Of the burning vehicle, centred on the fire.</source>
        <translation>Del veicolo in fiamme, centrato sull&apos;incendio.</translation>
    </message>
    <message>
        <source>Frequency factor</source>
        <translation>Fattore di frequenza</translation>
    </message>
    <message>
        <source>Scales the frequency of every scenario with this fire.</source>
        <translation>Scala la frequenza di ogni scenario con questo incendio.</translation>
    </message>
    <message>
        <source>Fire spreads</source>
        <translation>L&apos;incendio si propaga</translation>
    </message>
    <message>
        <source>Queued vehicles can catch fire by radiation and hot gas.</source>
        <translation>I veicoli in coda possono incendiarsi per irraggiamento e gas caldi.</translation>
    </message>
    <message>
        <source>Critical flux</source>
        <translation>Flusso critico</translation>
    </message>
    <message>
        <source>A vehicle heats up above this.</source>
        <translation>Oltre questo valore un veicolo si riscalda.</translation>
    </message>
    <message>
        <source>Ignition temperature</source>
        <translation>Temperatura di accensione</translation>
    </message>
    <message>
        <source>A vehicle heats up in gas hotter than this.</source>
        <translation>Un veicolo si riscalda in gas più caldi di così.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Esposizione</translation>
    </message>
    <message>
        <source>The time above either limit after which it ignites.</source>
        <translation>Il tempo oltre una delle due soglie dopo il quale si incendia.</translation>
    </message>
    <message>
        <source>Names the scenario on the command line.</source>
        <translation>Identifica lo scenario nella riga di comando.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durata</translation>
    </message>
    <message>
        <source>Of the smoke that is recorded. An evacuation is followed to its end.</source>
        <translation>Dei fumi registrati. Un esodo è seguito fino alla fine.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>At ignition.</source>
        <translation>All&apos;innesco.</translation>
    </message>
    <message>
        <source>Type of day</source>
        <translation>Tipo di giorno</translation>
    </message>
    <message>
        <source>Empty: the first.</source>
        <translation>Vuoto: il primo.</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Sets the traffic flow.</source>
        <translation>Determina il flusso di traffico.</translation>
    </message>
    <message>
        <source>Failed systems</source>
        <translation>Sistemi guasti</translation>
    </message>
    <message>
        <source>They take their dependants with them.</source>
        <translation>Trascinano con sé quelli che ne dipendono.</translation>
    </message>
    <message>
        <source>Initial air speed</source>
        <translation>Velocità iniziale dell&apos;aria</translation>
    </message>
    <message>
        <source>Left out: the steady balance of traffic, fans and weather.</source>
        <translation>Se omessa: l&apos;equilibrio stazionario di traffico, ventilatori e meteo.</translation>
    </message>
    <message>
        <source>Forced air speed</source>
        <translation>Velocità imposta dell&apos;aria</translation>
    </message>
    <message>
        <source>Of the incoming air, from ignition. Left out: the force balance decides.</source>
        <translation>Dell&apos;aria entrante, dall&apos;innesco. Se omessa: decide il bilancio delle forze.</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incendio</translation>
    </message>
    <message>
        <source>Fan schedule</source>
        <translation>Sequenza dei ventilatori</translation>
    </message>
    <message>
        <source>Replaces the fan strategy, also when empty. Scheduled fans never fail.</source>
        <translation>Sostituisce la strategia di ventilazione, anche se vuota. I ventilatori in sequenza non si guastano mai.</translation>
    </message>
    <message>
        <source>Shown in the tree; later levels can refer to it.</source>
        <translation>Mostrato nell&apos;albero; i livelli successivi possono riferirvisi.</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilità</translation>
    </message>
    <message>
        <source>The branches of a level sum to 1. Not used where the traffic splits the level.</source>
        <translation>I rami di un livello sommano a 1. Non usata dove è il traffico a ripartire il livello.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Ore</translation>
    </message>
    <message>
        <source>The hours of the day that the branch stands for. Empty: all.</source>
        <translation>Le ore del giorno rappresentate dal ramo. Vuoto: tutte.</translation>
    </message>
    <message>
        <source>The traffic state that the branch stands for.</source>
        <translation>Lo stato del traffico rappresentato dal ramo.</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Veicolo</translation>
    </message>
    <message>
        <source>Lorry with flammable load</source>
        <translation>Autoarticolato con infiammabili</translation>
    </message>
    <message>
        <source>Heavy goods</source>
        <translation>Mezzi pesanti</translation>
    </message>
    <message>
        <source>The burning vehicle. A branch whose vehicles are not in the traffic has no fires.</source>
        <translation>Il veicolo in fiamme. Un ramo i cui veicoli non sono nel traffico non ha incendi.</translation>
    </message>
    <message>
        <source>A design fire&apos;s id, or none for an event that is no fire. Empty: decided later, or by the vehicle.</source>
        <translation>L&apos;id di un incendio di progetto, o none per un evento che non è un incendio. Vuoto: deciso più avanti, o dal veicolo.</translation>
    </message>
    <message>
        <source>The question that the level answers.</source>
        <translation>La domanda a cui risponde il livello.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Ripartizione</translation>
    </message>
    <message>
        <source>By the probabilities given</source>
        <translation>Secondo le probabilità date</translation>
    </message>
    <message>
        <source>By the traffic</source>
        <translation>Secondo il traffico</translation>
    </message>
    <message>
        <source>By the traffic: in proportion to the vehicle-km of each branch.</source>
        <translation>Secondo il traffico: in proporzione ai veicoli-km di ogni ramo.</translation>
    </message>
    <message>
        <source>Only after</source>
        <translation>Solo dopo</translation>
    </message>
    <message>
        <source>Earlier branches that must all be on the path. Empty: always.</source>
        <translation>Rami precedenti che devono essere tutti sul percorso. Vuoto: sempre.</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Rami</translation>
    </message>
    <message>
        <source>The possible answers.</source>
        <translation>Le risposte possibili.</translation>
    </message>
    <message>
        <source>Base rate</source>
        <translation>Tasso di base</translation>
    </message>
    <message>
        <source>per 10⁸ km</source>
        <translation>ogni 10⁸ km</translation>
    </message>
    <message>
        <source>The UK papers do not print it</source>
        <translation>Gli articoli britannici non lo riportano</translation>
    </message>
    <message>
        <source>Before the three corrections.</source>
        <translation>Prima delle tre correzioni.</translation>
    </message>
    <message>
        <source>Length correction</source>
        <translation>Correzione per lunghezza</translation>
    </message>
    <message>
        <source>A factor against the tunnel&apos;s length.</source>
        <translation>Un fattore in funzione della lunghezza della galleria.</translation>
    </message>
    <message>
        <source>Traffic correction</source>
        <translation>Correzione per traffico</translation>
    </message>
    <message>
        <source>vehicles/day</source>
        <translation>veicoli/giorno</translation>
    </message>
    <message>
        <source>A factor against the daily traffic in each lane.</source>
        <translation>Un fattore in funzione del traffico giornaliero per corsia.</translation>
    </message>
    <message>
        <source>Gradient correction</source>
        <translation>Correzione per pendenza</translation>
    </message>
    <message>
        <source>A factor against steepness, averaged over the sections.</source>
        <translation>Un fattore in funzione della pendenza, mediato sui tratti.</translation>
    </message>
    <message>
        <source>Event tree</source>
        <translation>Albero degli eventi</translation>
    </message>
    <message>
        <source>Vehicle types from Haddad and Harun (2023), Table 5; the share of collisions is assumed</source>
        <translation>Tipi di veicolo da Haddad e Harun (2023), tabella 5; la quota di collisioni è ipotizzata</translation>
    </message>
    <message>
        <source>Zones, and then the failures of safety systems, follow its last level.</source>
        <translation>Al suo ultimo livello seguono le zone e poi i guasti dei sistemi di sicurezza.</translation>
    </message>
    <message>
        <source>Accident rate</source>
        <translation>Tasso di incidentalità</translation>
    </message>
    <message>
        <source>per 10⁶ km</source>
        <translation>ogni 10⁶ km</translation>
    </message>
    <message>
        <source>Martin (2002), in Caliendo et al. (2021): 0.34 by day, 0.42 at night</source>
        <translation>Martin (2002), in Caliendo et al. (2021): 0,34 di giorno, 0,42 di notte</translation>
    </message>
    <message>
        <source>The tree&apos;s first event.</source>
        <translation>Il primo evento dell&apos;albero.</translation>
    </message>
    <message>
        <source>ANAS (2009), in Caliendo et al. (2021)</source>
        <translation>ANAS (2009), in Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>Other systems and scenarios refer to this.</source>
        <translation>Altri sistemi e scenari vi fanno riferimento.</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Livello</translation>
    </message>
    <message>
        <source>Primary</source>
        <translation>Primario</translation>
    </message>
    <message>
        <source>Intermediate</source>
        <translation>Intermedio</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Secondario</translation>
    </message>
    <message>
        <source>A system can depend only on its own tier and those before it.</source>
        <translation>Un sistema può dipendere solo dal proprio livello e da quelli precedenti.</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Affidabilità</translation>
    </message>
    <message>
        <source>The chance that it works, if all that it needs does.</source>
        <translation>La probabilità che funzioni, se funziona tutto ciò che gli serve.</translation>
    </message>
    <message>
        <source>Needs all of</source>
        <translation>Richiede tutti</translation>
    </message>
    <message>
        <source>It fails if any of these does.</source>
        <translation>Si guasta se si guasta uno di questi.</translation>
    </message>
    <message>
        <source>Needs one of</source>
        <translation>Richiede uno tra</translation>
    </message>
    <message>
        <source>Detection time</source>
        <translation>Tempo di rilevazione</translation>
    </message>
    <message>
        <source>From ignition. Left out: it detects nothing by time.</source>
        <translation>Dall&apos;innesco. Se omesso: non rileva nulla a tempo.</translation>
    </message>
    <message>
        <source>Heat detection</source>
        <translation>Rilevazione termica</translation>
    </message>
    <message>
        <source>It detects when the gas under the ceiling reaches this. Left out: no heat detection.</source>
        <translation>Rileva quando il gas sotto la volta raggiunge questo valore. Se omessa: nessuna rilevazione termica.</translation>
    </message>
    <message>
        <source>Heat detectors</source>
        <translation>Rilevatori termici</translation>
    </message>
    <message>
        <source>Where the heat detectors are. Empty: a cable along the whole tunnel.</source>
        <translation>Dove sono i rilevatori termici. Vuoto: un cavo lungo tutta la galleria.</translation>
    </message>
    <message>
        <source>Alarm factor</source>
        <translation>Fattore di allarme</translation>
    </message>
    <message>
        <source>On the time from detection to alarm.</source>
        <translation>Sul tempo dalla rilevazione all&apos;allarme.</translation>
    </message>
    <message>
        <source>Closure factor</source>
        <translation>Fattore di chiusura</translation>
    </message>
    <message>
        <source>On the time from detection to closure.</source>
        <translation>Sul tempo dalla rilevazione alla chiusura.</translation>
    </message>
    <message>
        <source>Pre-movement factor</source>
        <translation>Fattore di pre-movimento</translation>
    </message>
    <message>
        <source>On recognition and response.</source>
        <translation>Su riconoscimento e risposta.</translation>
    </message>
    <message>
        <source>Wayfinding factor</source>
        <translation>Fattore di orientamento</translation>
    </message>
    <message>
        <source>On the share of people who miss an exit in smoke.</source>
        <translation>Sulla quota di persone che non vede un&apos;uscita nel fumo.</translation>
    </message>
    <message>
        <source>Runs the fans</source>
        <translation>Comanda i ventilatori</translation>
    </message>
    <message>
        <source>Heat release factor</source>
        <translation>Fattore di potenza termica</translation>
    </message>
    <message>
        <source>Suppression holds the fire to this share of its peak. 1: no suppression.</source>
        <translation>Lo spegnimento limita l&apos;incendio a questa quota del suo picco. 1: nessuno spegnimento.</translation>
    </message>
    <message>
        <source>Suppression delay</source>
        <translation>Ritardo dello spegnimento</translation>
    </message>
    <message>
        <source>After detection.</source>
        <translation>Dopo la rilevazione.</translation>
    </message>
    <message>
        <source>Names the criterion in results.</source>
        <translation>Identifica il criterio nei risultati.</translation>
    </message>
    <message>
        <source>Intolerable above</source>
        <translation>Inaccettabile sopra</translation>
    </message>
    <message>
        <source>1/year</source>
        <translation>1/anno</translation>
    </message>
    <message>
        <source>deaths</source>
        <translation>vittime</translation>
    </message>
    <message>
        <source>Two or more points, joined and continued straight on log-log axes.</source>
        <translation>Due o più punti, uniti e prolungati con rette in scala bilogaritmica.</translation>
    </message>
    <message>
        <source>Acceptable below</source>
        <translation>Accettabile sotto</translation>
    </message>
    <message>
        <source>Empty where the criterion has one line.</source>
        <translation>Vuoto se il criterio ha una sola retta.</translation>
    </message>
    <message>
        <source>From N</source>
        <translation>Da N</translation>
    </message>
    <message>
        <source>Fewer deaths are not judged.</source>
        <translation>Numeri minori di vittime non sono giudicati.</translation>
    </message>
    <message>
        <source>For a length of</source>
        <translation>Per una lunghezza di</translation>
    </message>
    <message>
        <source>The lines are scaled to the tunnel&apos;s length. Left out: they are for the whole tunnel.</source>
        <translation>Le rette sono scalate sulla lunghezza della galleria. Se omessa: valgono per l&apos;intera galleria.</translation>
    </message>
    <message>
        <source>Frequency model</source>
        <translation>Modello di frequenza</translation>
    </message>
    <message>
        <source>Rates by vehicle class</source>
        <translation>Tassi per classe di veicolo</translation>
    </message>
    <message>
        <source>ANAS event tree</source>
        <translation>Albero degli eventi ANAS</translation>
    </message>
    <message>
        <source>How often fires happen, and of what kind.</source>
        <translation>Quanto spesso avvengono gli incendi, e di che tipo.</translation>
    </message>
    <message>
        <source>Stretches with their own rate, from the burning vehicle&apos;s entry. Empty: fires are as likely anywhere.</source>
        <translation>Tratti con un proprio tasso, dall&apos;ingresso del veicolo in fiamme. Vuoto: gli incendi sono ugualmente probabili ovunque.</translation>
    </message>
    <message>
        <source>From the entry</source>
        <translation>Dall&apos;ingresso</translation>
    </message>
    <message>
        <source>Relative rate</source>
        <translation>Tasso relativo</translation>
    </message>
    <message>
        <source>Haddad and Harun (2023), Table 6</source>
        <translation>Haddad e Harun (2023), tabella 6</translation>
    </message>
    <message>
        <source>For each metre.</source>
        <translation>Per ogni metro.</translation>
    </message>
    <message>
        <source>Fire positions</source>
        <translation>Posizioni d&apos;incendio</translation>
    </message>
    <message>
        <source>The only places where fires happen. Empty: all along the tunnel.</source>
        <translation>I soli punti in cui avvengono gli incendi. Vuoto: lungo tutta la galleria.</translation>
    </message>
    <message>
        <source>Give all, summing to 1, or none: each then stands for the stretch nearest to it.</source>
        <translation>Darle tutte, con somma 1, o nessuna: ciascuna rappresenta allora il tratto a sé più vicino.</translation>
    </message>
    <message>
        <source>Only these fires</source>
        <translation>Solo questi incendi</translation>
    </message>
    <message>
        <source>Leaves the rest of the tree out of the result. Empty: all fires.</source>
        <translation>Esclude dal risultato il resto dell&apos;albero. Vuoto: tutti gli incendi.</translation>
    </message>
    <message>
        <source>Only this traffic</source>
        <translation>Solo questo traffico</translation>
    </message>
    <message>
        <source>Leaves the rest of the tree out of the result.</source>
        <translation>Esclude dal risultato il resto dell&apos;albero.</translation>
    </message>
    <message>
        <source>Unaided detection</source>
        <translation>Rilevazione senza sistemi</translation>
    </message>
    <message>
        <source>From ignition, when no system detects the fire sooner.</source>
        <translation>Dall&apos;innesco, quando nessun sistema rileva prima l&apos;incendio.</translation>
    </message>
    <message>
        <source>Unaided alarm</source>
        <translation>Allarme senza sistemi</translation>
    </message>
    <message>
        <source>From detection until people are warned, before the systems&apos; factors.</source>
        <translation>Dalla rilevazione all&apos;avviso alle persone, prima dei fattori dei sistemi.</translation>
    </message>
    <message>
        <source>Unaided closure</source>
        <translation>Chiusura senza sistemi</translation>
    </message>
    <message>
        <source>From detection until no more vehicles enter, before the systems&apos; factors.</source>
        <translation>Dalla rilevazione a quando non entrano più veicoli, prima dei fattori dei sistemi.</translation>
    </message>
    <message>
        <source>Systems</source>
        <translation>Sistemi</translation>
    </message>
    <message>
        <source>Their failures are branches of the event tree.</source>
        <translation>I loro guasti sono rami dell&apos;albero degli eventi.</translation>
    </message>
    <message>
        <source>Sampled, with weights</source>
        <translation>Campionati, con pesi</translation>
    </message>
    <message>
        <source>Every leaf of the tree</source>
        <translation>Ogni foglia dell&apos;albero</translation>
    </message>
    <message>
        <source>How the fires are chosen.</source>
        <translation>Come sono scelti gli incendi.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precisione</translation>
    </message>
    <message>
        <source>Sampling stops at this standard error of the expected deaths.</source>
        <translation>Il campionamento si ferma a questo errore standard delle vittime attese.</translation>
    </message>
    <message>
        <source>Most samples</source>
        <translation>Campioni massimi</translation>
    </message>
    <message>
        <source>Sampling stops here if the precision is not reached.</source>
        <translation>Il campionamento si ferma qui se la precisione non è raggiunta.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>The same seed gives the same fires and people.</source>
        <translation>Lo stesso seme dà gli stessi incendi e le stesse persone.</translation>
    </message>
    <message>
        <source>Tabulate at N</source>
        <translation>Tabula per N</translation>
    </message>
    <message>
        <source>The values of N at which the curve is tabulated.</source>
        <translation>I valori di N per i quali la curva è tabulata.</translation>
    </message>
    <message>
        <source>Commuter&apos;s days</source>
        <translation>Giorni del pendolare</translation>
    </message>
    <message>
        <source>days/year</source>
        <translation>giorni/anno</translation>
    </message>
    <message>
        <source>A commuter passes a one-way tube once a day, a two-way tube twice.</source>
        <translation>Un pendolare percorre un fornice monodirezionale una volta al giorno, uno bidirezionale due volte.</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Criteri</translation>
    </message>
    <message>
        <source>Check the lines against your authority&apos;s own text.</source>
        <translation>Verificare le rette sul testo della propria autorità.</translation>
    </message>
    <message>
        <source>Martinelli and Oreste (2023), section 4</source>
        <translation>Martinelli e Oreste (2023), paragrafo 4</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Obiettivo</translation>
    </message>
    <message>
        <source>The highest acceptable chance that smoke reaches someone fleeing.</source>
        <translation>La massima probabilità accettabile che il fumo raggiunga chi fugge.</translation>
    </message>
    <message>
        <source>Most fans</source>
        <translation>Ventilatori massimi</translation>
    </message>
    <message>
        <source>The search gives up here.</source>
        <translation>Qui la ricerca si arresta.</translation>
    </message>
    <message>
        <source>Power for</source>
        <translation>Potenza per</translation>
    </message>
    <message>
        <source>The least power of each fan is found for this number.</source>
        <translation>La potenza minima di ogni ventilatore è calcolata per questo numero.</translation>
    </message>
    <message>
        <source>Also by the layered solver</source>
        <translation>Anche con il solutore a strati</translation>
    </message>
    <message>
        <source>With pairs like the project&apos;s first, evenly spaced, and fires anywhere.</source>
        <translation>Con coppie come la prima del progetto, equidistanti, e incendi in qualsiasi punto.</translation>
    </message>
    <message>
        <source>Solver fires</source>
        <translation>Incendi del solutore</translation>
    </message>
    <message>
        <source>For each number of fans that is tried.</source>
        <translation>Per ogni numero di ventilatori provato.</translation>
    </message>
    <message>
        <source>Fans lost within</source>
        <translation>Ventilatori persi entro</translation>
    </message>
    <message>
        <source>Of the fire, for the layered solver. Others fail when the gas is too hot.</source>
        <translation>Dall&apos;incendio, per il solutore a strati. Gli altri si guastano quando il gas è troppo caldo.</translation>
    </message>
    <message>
        <source>Fire position</source>
        <translation>Posizione d&apos;incendio</translation>
    </message>
    <message>
        <source>Peak heat release</source>
        <translation>Potenza termica di picco</translation>
    </message>
    <message>
        <source>Reached by t-squared growth.</source>
        <translation>Raggiunta con crescita quadratica.</translation>
    </message>
    <message>
        <source>People and smoke are compared at its end.</source>
        <translation>Persone e fumo sono confrontati al suo termine.</translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation>Fattore d&apos;attrito</translation>
    </message>
    <message>
        <source>In place of the sections&apos; own.</source>
        <translation>Al posto di quello dei tratti.</translation>
    </message>
    <message>
        <source>Thomas&apos;s coefficient</source>
        <translation>Coefficiente di Thomas</translation>
    </message>
    <message>
        <source>Of the back-layering length.</source>
        <translation>Della lunghezza di back-layering.</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attesa</translation>
    </message>
    <message>
        <source>From ignition until someone at the fire flees.</source>
        <translation>Dall&apos;innesco a quando chi è presso l&apos;incendio fugge.</translation>
    </message>
    <message>
        <source>Escape speed</source>
        <translation>Velocità di fuga</translation>
    </message>
    <message>
        <source>Towards portal A.</source>
        <translation>Verso l&apos;imbocco A.</translation>
    </message>
    <message>
        <source>Fan power</source>
        <translation>Potenza del ventilatore</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>Fan efficiency</source>
        <translation>Rendimento del ventilatore</translation>
    </message>
    <message>
        <source>Adverse wind</source>
        <translation>Vento contrario</translation>
    </message>
    <message>
        <source>Into portal B, for the layered solver.</source>
        <translation>Entrante dall&apos;imbocco B, per il solutore a strati.</translation>
    </message>
    <message>
        <source>Names the plan in results.</source>
        <translation>Identifica il piano nei risultati.</translation>
    </message>
    <message>
        <source>Contraflow in the other tube</source>
        <translation>Doppio senso nell&apos;altro fornice</translation>
    </message>
    <message>
        <source>One lane closed</source>
        <translation>Una corsia chiusa</translation>
    </message>
    <message>
        <source>Diverted by an open road</source>
        <translation>Deviato su strada all&apos;aperto</translation>
    </message>
    <message>
        <source>Where the traffic of the tube under repair goes.</source>
        <translation>Dove va il traffico del fornice in manutenzione.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Giorni</translation>
    </message>
    <message>
        <source>Monday to Friday</source>
        <translation>Da lunedì a venerdì</translation>
    </message>
    <message>
        <source>Saturday and Sunday</source>
        <translation>Sabato e domenica</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Tutti i giorni</translation>
    </message>
    <message>
        <source>The days on which a shift starts.</source>
        <translation>I giorni in cui inizia un turno.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dalle</translation>
    </message>
    <message>
        <source>The hour at which a shift starts.</source>
        <translation>L&apos;ora in cui inizia un turno.</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>How long each shift closes the road.</source>
        <translation>Per quanto ogni turno chiude la strada.</translation>
    </message>
    <message>
        <source>Speed limit</source>
        <translation>Limite di velocità</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>Through the works. Left out: the usual speed.</source>
        <translation>Nel cantiere. Se omesso: la velocità abituale.</translation>
    </message>
    <message>
        <source>Lorry ban</source>
        <translation>Divieto ai pesanti</translation>
    </message>
    <message>
        <source>Heavy goods vehicles that would pass the works take the diversion.</source>
        <translation>I mezzi pesanti che passerebbero dal cantiere prendono la deviazione.</translation>
    </message>
    <message>
        <source>Metering</source>
        <translation>Dosaggio</translation>
    </message>
    <message>
        <source>vehicles/h</source>
        <translation>veicoli/h</translation>
    </message>
    <message>
        <source>For each lane. Queues then form outside, not in the tunnel. Left out: none.</source>
        <translation>Per corsia. Le code si formano allora fuori, non in galleria. Se omesso: nessuno.</translation>
    </message>
    <message>
        <source>Fire crew</source>
        <translation>Squadra antincendio</translation>
    </message>
    <message>
        <source>A crew waits at the portals.</source>
        <translation>Una squadra presidia gli imbocchi.</translation>
    </message>
    <message>
        <source>per 10⁹ km</source>
        <translation>ogni 10⁹ km</translation>
    </message>
    <message>
        <source>Hours of work</source>
        <translation>Ore di lavoro</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>ore</translation>
    </message>
    <message>
        <source>Finish within</source>
        <translation>Da finire entro</translation>
    </message>
    <message>
        <source>days</source>
        <translation>giorni</translation>
    </message>
    <message>
        <source>Exits into the closed tube can be used</source>
        <translation>Le uscite verso il fornice chiuso sono agibili</translation>
    </message>
    <message>
        <source>If not, people in the open tube have only the portals.</source>
        <translation>Altrimenti, chi è nel fornice aperto ha solo gli imbocchi.</translation>
    </message>
    <message>
        <source>Find the best windows of</source>
        <translation>Cerca le migliori finestre di</translation>
    </message>
    <message>
        <source>The length of the closures to recommend.</source>
        <translation>La durata delle chiusure da raccomandare.</translation>
    </message>
    <message>
        <source>Setting up</source>
        <translation>Allestimento</translation>
    </message>
    <message>
        <source>Of each closure, lost to setting out and clearing.</source>
        <translation>Di ogni chiusura, perso per posare e rimuovere il cantiere.</translation>
    </message>
    <message>
        <source>Work beside traffic</source>
        <translation>Lavoro sotto traffico</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Piani</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Strade</translation>
    </message>
    <message>
        <source>Other tube&apos;s traffic</source>
        <translation>Traffico dell&apos;altro fornice</translation>
    </message>
    <message>
        <source>Usual capacity</source>
        <translation>Capacità abituale</translation>
    </message>
    <message>
        <source>PIARC, urban one-way traffic</source>
        <translation>PIARC, traffico urbano monodirezionale</translation>
    </message>
    <message>
        <source>Of each lane.</source>
        <translation>Di ogni corsia.</translation>
    </message>
    <message>
        <source>Capacity at the works</source>
        <translation>Capacità nel cantiere</translation>
    </message>
    <message>
        <source>Caliendo et al. (2021), in contraflow</source>
        <translation>Caliendo et al. (2021), a doppio senso</translation>
    </message>
    <message>
        <source>Diversion</source>
        <translation>Deviazione</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>The open road that replaces the tunnel.</source>
        <translation>La strada all&apos;aperto che sostituisce la galleria.</translation>
    </message>
    <message>
        <source>Speed on the diversion</source>
        <translation>Velocità sulla deviazione</translation>
    </message>
    <message>
        <source>The average.</source>
        <translation>La media.</translation>
    </message>
    <message>
        <source>Room on the diversion</source>
        <translation>Capacità residua della deviazione</translation>
    </message>
    <message>
        <source>What it can take beside its own traffic, each way.</source>
        <translation>Quanto può accogliere oltre al proprio traffico, per senso di marcia.</translation>
    </message>
    <message>
        <source>Collisions</source>
        <translation>Collisioni</translation>
    </message>
    <message>
        <source>One-way tube</source>
        <translation>Fornice monodirezionale</translation>
    </message>
    <message>
        <source>Contraflow</source>
        <translation>Doppio senso</translation>
    </message>
    <message>
        <source>Lane closure</source>
        <translation>Chiusura di corsia</translation>
    </message>
    <message>
        <source>Effect of speed</source>
        <translation>Effetto della velocità</translation>
    </message>
    <message>
        <source>Nilsson&apos;s power model</source>
        <translation>Modello di potenza di Nilsson</translation>
    </message>
    <message>
        <source>At the fire after</source>
        <translation>Sull&apos;incendio dopo</translation>
    </message>
    <message>
        <source>From detection.</source>
        <translation>Dalla rilevazione.</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Probabilità di successo</translation>
    </message>
    <message>
        <source>That the crew reaches the fire and holds it.</source>
        <translation>Che la squadra raggiunga l&apos;incendio e lo contenga.</translation>
    </message>
    <message>
        <source>Holds the fire to</source>
        <translation>Limita l&apos;incendio a</translation>
    </message>
    <message>
        <source>This share of its peak.</source>
        <translation>Questa quota del suo picco.</translation>
    </message>
    <message>
        <source>Varied inputs</source>
        <translation>Dati variati</translation>
    </message>
    <message>
        <source>Names the input in results.</source>
        <translation>Identifica il dato nei risultati.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Chiavi</translation>
    </message>
    <message>
        <source>Such as /traffic/aadt. An item of a list is its id or index; * is all of them.</source>
        <translation>Come /traffic/aadt. Un elemento di un elenco è il suo id o indice; * li indica tutti.</translation>
    </message>
    <message>
        <source>Low and high are</source>
        <translation>Basso e alto sono</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Fattori</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valori</translation>
    </message>
    <message>
        <source>Factors on the project&apos;s value, or values in its unit.</source>
        <translation>Fattori sul valore del progetto, o valori nella sua unità.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Basso</translation>
    </message>
    <message>
        <source>When all are varied at once, a factor above 0 is spread evenly in its logarithm.</source>
        <translation>Quando tutti variano insieme, un fattore maggiore di 0 è uniforme nel suo logaritmo.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Not below the low one.</source>
        <translation>Non inferiore a quello basso.</translation>
    </message>
    <message>
        <source>Sobol points</source>
        <translation>Punti di Sobol</translation>
    </message>
    <message>
        <source>Each costs two previews, and one more for each input. Best a power of 2.</source>
        <translation>Ognuno costa due anteprime, più una per ogni dato. Meglio una potenza di 2.</translation>
    </message>
    <message>
        <source>Names the measure in results.</source>
        <translation>Identifica la misura nei risultati.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Misura</translation>
    </message>
    <message>
        <source>One of the options</source>
        <translation>Una delle varianti</translation>
    </message>
    <message>
        <source>More exits</source>
        <translation>Più uscite</translation>
    </message>
    <message>
        <source>No flammable loads</source>
        <translation>Divieto di infiammabili</translation>
    </message>
    <message>
        <source>What is changed in the base project.</source>
        <translation>Che cosa cambia nel progetto base.</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>The option&apos;s id, if the measure is an option.</source>
        <translation>L&apos;id della variante, se la misura è una variante.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>money</source>
        <translation>valuta</translation>
    </message>
    <message>
        <source>At the start. Left out: the unit costs of the exits, fans and suppression that it adds.</source>
        <translation>Iniziale. Se omesso: i costi unitari di uscite, ventilatori e spegnimento che aggiunge.</translation>
    </message>
    <message>
        <source>Yearly cost</source>
        <translation>Costo annuo</translation>
    </message>
    <message>
        <source>Left out: the upkeep share of its cost.</source>
        <translation>Se omesso: la quota di manutenzione del suo costo.</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vita utile</translation>
    </message>
    <message>
        <source>years</source>
        <translation>anni</translation>
    </message>
    <message>
        <source>Over which costs and averted deaths are summed.</source>
        <translation>Su cui si sommano i costi e le vittime evitate.</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Misure</translation>
    </message>
    <message>
        <source>Each is weighed alone against the base project.</source>
        <translation>Ciascuna è valutata da sola rispetto al progetto base.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>A label for all sums of money; nothing is converted.</source>
        <translation>Un&apos;etichetta per tutti gli importi; nulla viene convertito.</translation>
    </message>
    <message>
        <source>Value of a prevented death</source>
        <translation>Valore di una vittima evitata</translation>
    </message>
    <message>
        <source>DfT TAG data book v2.03, A4.1.1, GBP at 2023 prices</source>
        <translation>DfT TAG data book v2.03, A4.1.1, GBP a prezzi 2023</translation>
    </message>
    <message>
        <source>Before the disproportion factor.</source>
        <translation>Prima del fattore di sproporzione.</translation>
    </message>
    <message>
        <source>Discount rate, costs</source>
        <translation>Tasso di sconto, costi</translation>
    </message>
    <message>
        <source>UK Green Book, first 30 years</source>
        <translation>Green Book britannico, primi 30 anni</translation>
    </message>
    <message>
        <source>One rate for the whole life.</source>
        <translation>Un solo tasso per tutta la vita utile.</translation>
    </message>
    <message>
        <source>Discount rate, deaths</source>
        <translation>Tasso di sconto, vittime</translation>
    </message>
    <message>
        <source>UK health discount rate</source>
        <translation>Tasso di sconto britannico per la salute</translation>
    </message>
    <message>
        <source>Disproportion factor</source>
        <translation>Fattore di sproporzione</translation>
    </message>
    <message>
        <source>HSE&apos;s graph</source>
        <translation>Grafico dell&apos;HSE</translation>
    </message>
    <message>
        <source>Unit costs</source>
        <translation>Costi unitari</translation>
    </message>
    <message>
        <source>An exit</source>
        <translation>Un&apos;uscita</translation>
    </message>
    <message>
        <source>A placeholder: use your own estimate.</source>
        <translation>Valore indicativo: usare la propria stima.</translation>
    </message>
    <message>
        <source>A pair of fans</source>
        <translation>Una coppia di ventilatori</translation>
    </message>
    <message>
        <source>A metre of suppression</source>
        <translation>Un metro di spegnimento</translation>
    </message>
    <message>
        <source>Upkeep</source>
        <translation>Manutenzione</translation>
    </message>
    <message>
        <source>Each year, as a share of the cost.</source>
        <translation>Ogni anno, come quota del costo.</translation>
    </message>
    <message>
        <source>Design search</source>
        <translation>Ricerca di soluzioni</translation>
    </message>
    <message>
        <source>Most exits</source>
        <translation>Uscite massime</translation>
    </message>
    <message>
        <source>They replace the project&apos;s own.</source>
        <translation>Sostituiscono quelle del progetto.</translation>
    </message>
    <message>
        <source>Places for exits</source>
        <translation>Posizioni per le uscite</translation>
    </message>
    <message>
        <source>Evenly spaced along the tunnel.</source>
        <translation>Equidistanti lungo la galleria.</translation>
    </message>
    <message>
        <source>Most pairs of fans</source>
        <translation>Coppie massime di ventilatori</translation>
    </message>
    <message>
        <source>Evenly spaced, and like the project&apos;s first.</source>
        <translation>Equidistanti, e come la prima del progetto.</translation>
    </message>
    <message>
        <source>Fan start times</source>
        <translation>Tempi di avvio dei ventilatori</translation>
    </message>
    <message>
        <source>After detection. Empty: as in the project.</source>
        <translation>Dopo la rilevazione. Vuoto: come nel progetto.</translation>
    </message>
    <message>
        <source>Over which upkeep is summed.</source>
        <translation>Su cui si somma la manutenzione.</translation>
    </message>
    <message>
        <source>Most designs to try</source>
        <translation>Soluzioni massime da provare</translation>
    </message>
    <message>
        <source>Each costs one preview.</source>
        <translation>Ognuna costa un&apos;anteprima.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>For each of the many assessments within a study.</source>
        <translation>Per ciascuna delle molte analisi di uno studio.</translation>
    </message>
    <message>
        <source>Jet-fan sizing</source>
        <translation>Dimensionamento acceleratori</translation>
    </message>
    <message>
        <source>Closure planner</source>
        <translation>Pianificazione chiusure</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitività</translation>
    </message>
    <message>
        <source>ALARP argument</source>
        <translation>Dimostrazione ALARP</translation>
    </message>
    <message>
        <source>Directive 2004/54/EC</source>
        <translation>Direttiva 2004/54/CE</translation>
    </message>
    <message>
        <source>A new tunnel</source>
        <translation>Galleria nuova</translation>
    </message>
    <message>
        <source>Some measures are decided case by case in existing tunnels.</source>
        <translation>Nelle gallerie esistenti alcune misure si decidono caso per caso.</translation>
    </message>
    <message>
        <source>Has an emergency lane</source>
        <translation>Ha la corsia di emergenza</translation>
    </message>
    <message>
        <source>It takes the place of walkways.</source>
        <translation>Sostituisce le banchine pedonabili.</translation>
    </message>
    <message>
        <source>Hobyah&apos;s example inputs</source>
        <translation>Input di esempio di Hobyah</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Quota</translation>
    </message>
    <message>
        <source>Relative, among cars, vans and buses or among the three classes of heavy goods vehicle.</source>
        <translation>Relativa, tra auto, furgoni e autobus o tra le tre classi di mezzi pesanti.</translation>
    </message>
    <message>
        <source>Bumper to bumper.</source>
        <translation>Da paraurti a paraurti.</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Occupazione</translation>
    </message>
    <message>
        <source>persons</source>
        <translation>persone</translation>
    </message>
    <message>
        <source>The average; a sampled vehicle has the whole number above or below.</source>
        <translation>La media; un veicolo campionato ha il numero intero superiore o inferiore.</translation>
    </message>
    <message>
        <source>Frontal area</source>
        <translation>Area frontale</translation>
    </message>
    <message>
        <source>For drag and blockage.</source>
        <translation>Per resistenza e ostruzione.</translation>
    </message>
    <message>
        <source>Drag coefficient</source>
        <translation>Coefficiente di resistenza</translation>
    </message>
    <message>
        <source>On the frontal area.</source>
        <translation>Sull&apos;area frontale.</translation>
    </message>
    <message>
        <source>Car units</source>
        <translation>Auto equivalenti</translation>
    </message>
    <message>
        <source>pcu</source>
        <translation>veic. eq.</translation>
    </message>
    <message>
        <source>The room it takes in slow or stopped traffic.</source>
        <translation>Lo spazio che occupa nel traffico lento o fermo.</translation>
    </message>
    <message>
        <source>Fire rate</source>
        <translation>Tasso d&apos;incendio</translation>
    </message>
    <message>
        <source>Used by the frequency model of rates by vehicle class.</source>
        <translation>Usato dal modello di frequenza a tassi per classe di veicolo.</translation>
    </message>
    <message>
        <source>A design fire&apos;s id.</source>
        <translation>L&apos;id di un incendio di progetto.</translation>
    </message>
    <message>
        <source>Given a fire in this vehicle.</source>
        <translation>Dato un incendio di questo veicolo.</translation>
    </message>
    <message>
        <source>Burns as</source>
        <translation>Brucia come</translation>
    </message>
    <message>
        <source>Its design fire when a fire spreads to it. Empty: it does not ignite.</source>
        <translation>Il suo incendio di progetto quando il fuoco lo raggiunge. Vuoto: non si incendia.</translation>
    </message>
    <message>
        <source>DfT TAG data book</source>
        <translation>DfT TAG data book</translation>
    </message>
    <message>
        <source>Names the type of day.</source>
        <translation>Identifica il tipo di giorno.</translation>
    </message>
    <message>
        <source>Days a week</source>
        <translation>Giorni a settimana</translation>
    </message>
    <message>
        <source>All types of day sum to 7.</source>
        <translation>Tutti i tipi di giorno sommano a 7.</translation>
    </message>
    <message>
        <source>Hourly flow</source>
        <translation>Flusso orario</translation>
    </message>
    <message>
        <source>24 relative values from midnight. All days together are scaled to the daily traffic.</source>
        <translation>24 valori relativi da mezzanotte. L&apos;insieme dei giorni è scalato sul traffico giornaliero.</translation>
    </message>
    <message>
        <source>Hourly flow from B to A</source>
        <translation>Flusso orario da B ad A</translation>
    </message>
    <message>
        <source>24 relative values for two-way traffic. Empty: as from A to B.</source>
        <translation>24 valori relativi per il traffico bidirezionale. Vuoto: come da A a B.</translation>
    </message>
    <message>
        <source>Hourly heavy share</source>
        <translation>Quota oraria di pesanti</translation>
    </message>
    <message>
        <source>24 relative values, scaled to the overall heavy share. Empty: the same all day.</source>
        <translation>24 valori relativi, scalati sulla quota complessiva di pesanti. Vuoto: uguale tutto il giorno.</translation>
    </message>
    <message>
        <source>Congested hours</source>
        <translation>Ore di congestione</translation>
    </message>
    <message>
        <source>The hours of the day in which traffic is always congested.</source>
        <translation>Le ore del giorno in cui il traffico è sempre congestionato.</translation>
    </message>
    <message>
        <source>Queue model</source>
        <translation>Modello di coda</translation>
    </message>
    <message>
        <source>UK</source>
        <translation>Britannico</translation>
    </message>
    <message>
        <source>UK: the gap follows from the standstill density. Contraflow: the gap is set below, and vehicles arrive one headway apart.</source>
        <translation>Britannico: la distanza deriva dalla densità a traffico fermo. Doppio senso: la distanza è impostata sotto, e i veicoli arrivano a intervalli regolari.</translation>
    </message>
    <message>
        <source>Queue speed</source>
        <translation>Velocità della coda</translation>
    </message>
    <message>
        <source>Conserves vehicles</source>
        <translation>Conserva i veicoli</translation>
    </message>
    <message>
        <source>Traffic speed, as printed</source>
        <translation>Del traffico, come pubblicato</translation>
    </message>
    <message>
        <source>UK model, in free flow. The printed rule queues more vehicles than arrive.</source>
        <translation>Modello britannico, a flusso libero. La regola pubblicata accoda più veicoli di quanti ne arrivano.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Interdistanza</translation>
    </message>
    <message>
        <source>Sampled</source>
        <translation>Campionata</translation>
    </message>
    <message>
        <source>Set by the traffic</source>
        <translation>Secondo il traffico</translation>
    </message>
    <message>
        <source>Contraflow model. Set by the traffic: 10 m at 200 vehicles an hour and lane, down to 1 m at 1,600.</source>
        <translation>Modello a doppio senso. Secondo il traffico: da 10 m con 200 veicoli all&apos;ora per corsia, fino a 1 m con 1.600.</translation>
    </message>
    <message>
        <source>Fixed gap</source>
        <translation>Interdistanza fissa</translation>
    </message>
    <message>
        <source>Between stopped vehicles.</source>
        <translation>Tra veicoli fermi.</translation>
    </message>
    <message>
        <source>Sampled gap</source>
        <translation>Interdistanza campionata</translation>
    </message>
    <message>
        <source>Bosco et al. (2018), in Caliendo et al. (2021)</source>
        <translation>Bosco et al. (2018), in Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>First vehicle</source>
        <translation>Primo veicolo</translation>
    </message>
    <message>
        <source>From the burning vehicle to the first that stops.</source>
        <translation>Dal veicolo in fiamme al primo che si ferma.</translation>
    </message>
    <message>
        <source>First arrival</source>
        <translation>Primo arrivo</translation>
    </message>
    <message>
        <source>When the first of a row of average vehicles stops. Left out: one headway after ignition.</source>
        <translation>Quando si ferma il primo di una fila di veicoli medi. Se omesso: un intervallo dopo l&apos;innesco.</translation>
    </message>
    <message>
        <source>Count vehicles in transit</source>
        <translation>Conta i veicoli in transito</translation>
    </message>
    <message>
        <source>Vehicles still on their way at closure join the queue. The papers leave them out, which is unsafe in a long tunnel.</source>
        <translation>I veicoli ancora in viaggio alla chiusura si accodano. Gli articoli li trascurano, il che non è cautelativo in una galleria lunga.</translation>
    </message>
    <message>
        <source>PIARC, rural one-way traffic</source>
        <translation>PIARC, traffico extraurbano monodirezionale</translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation>Bidirezionale</translation>
    </message>
    <message>
        <source>Of the traffic in this tube.</source>
        <translation>Del traffico in questo fornice.</translation>
    </message>
    <message>
        <source>Daily traffic</source>
        <translation>TGM</translation>
    </message>
    <message>
        <source>The annual average of all vehicles in this tube.</source>
        <translation>Traffico giornaliero medio annuo di tutti i veicoli in questo fornice.</translation>
    </message>
    <message>
        <source>Share from A to B</source>
        <translation>Quota da A a B</translation>
    </message>
    <message>
        <source>Of two-way traffic.</source>
        <translation>Del traffico bidirezionale.</translation>
    </message>
    <message>
        <source>Types of day</source>
        <translation>Tipi di giorno</translation>
    </message>
    <message>
        <source>How the traffic is spread over the week.</source>
        <translation>Come si distribuisce il traffico nella settimana.</translation>
    </message>
    <message>
        <source>Chance of congestion</source>
        <translation>Probabilità di congestione</translation>
    </message>
    <message>
        <source>Chance of standstill</source>
        <translation>Probabilità di blocco</translation>
    </message>
    <message>
        <source>Free speed</source>
        <translation>Velocità libera</translation>
    </message>
    <message>
        <source>Of free traffic.</source>
        <translation>Del traffico libero.</translation>
    </message>
    <message>
        <source>Congested speed</source>
        <translation>Velocità in congestione</translation>
    </message>
    <message>
        <source>Of congested traffic.</source>
        <translation>Del traffico congestionato.</translation>
    </message>
    <message>
        <source>Congested density</source>
        <translation>Densità in congestione</translation>
    </message>
    <message>
        <source>pcu/km</source>
        <translation>veic. eq./km</translation>
    </message>
    <message>
        <source>In each lane.</source>
        <translation>Per corsia.</translation>
    </message>
    <message>
        <source>Standstill density</source>
        <translation>Densità a traffico fermo</translation>
    </message>
    <message>
        <source>Lane use</source>
        <translation>Uso delle corsie</translation>
    </message>
    <message>
        <source>UK motorway</source>
        <translation>Autostrada britannica</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Yousif, Al-Obaedi and Henson (2013)</source>
        <translation>Yousif, Al-Obaedi e Henson (2013)</translation>
    </message>
    <message>
        <source>How flow and heavy vehicles spread over 2 to 4 lanes of one direction. More lanes are always used evenly.</source>
        <translation>Come flusso e veicoli pesanti si distribuiscono su 2-4 corsie di un senso di marcia. Più corsie sono sempre usate in modo uniforme.</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Veicoli</translation>
    </message>
    <message>
        <source>Queues</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Along the road.</source>
        <translation>Lungo la strada.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Area</translation>
    </message>
    <message>
        <source>Of the empty section. Left out: width times height.</source>
        <translation>Della sezione vuota. Se omessa: larghezza per altezza.</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perimetro</translation>
    </message>
    <message>
        <source>With the road. Left out: that of a box.</source>
        <translation>Con la strada. Se omesso: quello di un rettangolo.</translation>
    </message>
    <message>
        <source>From the road to the crown. Left out: area over width, or 6.5 m.</source>
        <translation>Dalla strada alla chiave di volta. Se omessa: area su larghezza, o 6,5 m.</translation>
    </message>
    <message>
        <source>At its widest. Left out: area over height, or 9.2 m.</source>
        <translation>Massima. Se omessa: area su altezza, o 9,2 m.</translation>
    </message>
    <message>
        <source>Positive uphill from A to B.</source>
        <translation>Positiva in salita da A a B.</translation>
    </message>
    <message>
        <source>Darcy&apos;s, for the lining and its fittings.</source>
        <translation>Di Darcy, per il rivestimento e i suoi impianti.</translation>
    </message>
    <message>
        <source>Martinelli and Oreste (2023): 0.015 to 0.020 for concrete</source>
        <translation>Martinelli e Oreste (2023): da 0,015 a 0,020 per il calcestruzzo</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Area and perimeter</source>
        <translation>Area e perimetro</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Scatolare</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Cerchio</translation>
    </message>
    <message>
        <source>The window works out the area and perimeter from it. The engine reads only the four dimensions.</source>
        <translation>La finestra ne ricava area e perimetro. Il motore di calcolo legge solo le quattro dimensioni.</translation>
    </message>
    <message>
        <source>Curve radius</source>
        <translation>Raggio di curva</translation>
    </message>
    <message>
        <source>In plan, positive to the left from A to B; 0 is straight. It is drawn, and changes no result.</source>
        <translation>In pianta, positivo verso sinistra da A a B; 0 è rettilineo. È disegnato e non cambia alcun risultato.</translation>
    </message>
    <message>
        <source>The width that people really use; it sets the door&apos;s capacity.</source>
        <translation>La larghezza realmente usata dalle persone; determina la capacità della porta.</translation>
    </message>
    <message>
        <source>Nobody can use a closed exit.</source>
        <translation>Nessuno può usare un&apos;uscita chiusa.</translation>
    </message>
    <message>
        <source>Concrete, Caliendo et al. (2021)</source>
        <translation>Calcestruzzo, Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Conducibilità</translation>
    </message>
    <message>
        <source>W/(m K)</source>
        <translation>W/(m K)</translation>
    </message>
    <message>
        <source>Of the lining&apos;s surface layer.</source>
        <translation>Dello strato superficiale del rivestimento.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densità</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>Specific heat</source>
        <translation>Calore specifico</translation>
    </message>
    <message>
        <source>J/(kg K)</source>
        <translation>J/(kg K)</translation>
    </message>
    <message>
        <source>Names the group in a scenario&apos;s fan schedule.</source>
        <translation>Identifica il gruppo nella sequenza dei ventilatori di uno scenario.</translation>
    </message>
    <message>
        <source>Side by side, switched together.</source>
        <translation>Affiancati, comandati insieme.</translation>
    </message>
    <message>
        <source>Thrust</source>
        <translation>Spinta</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Of one fan, at rest in air of 1.2 kg/m³.</source>
        <translation>Di un ventilatore, in aria ferma di 1,2 kg/m³.</translation>
    </message>
    <message>
        <source>Outlet speed</source>
        <translation>Velocità del getto</translation>
    </message>
    <message>
        <source>Thrust falls to nothing as the air nears this speed.</source>
        <translation>La spinta si annulla quando l&apos;aria si avvicina a questa velocità.</translation>
    </message>
    <message>
        <source>Installation efficiency</source>
        <translation>Rendimento di installazione</translation>
    </message>
    <message>
        <source>The share of the thrust that reaches the air.</source>
        <translation>La quota della spinta che arriva all&apos;aria.</translation>
    </message>
    <message>
        <source>Reverse thrust</source>
        <translation>Spinta inversa</translation>
    </message>
    <message>
        <source>Run-up time</source>
        <translation>Tempo di avviamento</translation>
    </message>
    <message>
        <source>Memorial Tunnel fans, as in NIST&apos;s FDS inputs</source>
        <translation>Ventilatori del Memorial Tunnel, come negli input FDS del NIST</translation>
    </message>
    <message>
        <source>From rest to full thrust.</source>
        <translation>Da fermo alla piena spinta.</translation>
    </message>
    <message>
        <source>Failure temperature</source>
        <translation>Temperatura di guasto</translation>
    </message>
    <message>
        <source>The fans stop for good in gas hotter than this.</source>
        <translation>In gas più caldi di così i ventilatori si fermano definitivamente.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Avvio</translation>
    </message>
    <message>
        <source>On detection</source>
        <translation>Alla rilevazione</translation>
    </message>
    <message>
        <source>At a set time</source>
        <translation>A un tempo fissato</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Mai</translation>
    </message>
    <message>
        <source>When the fans start in a fire.</source>
        <translation>Quando partono i ventilatori in un incendio.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Ritardo</translation>
    </message>
    <message>
        <source>After detection, if they start on detection.</source>
        <translation>Dopo la rilevazione, se partono alla rilevazione.</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Tempo di avvio</translation>
    </message>
    <message>
        <source>After ignition, if they start at a set time. At 0 they are already running.</source>
        <translation>Dopo l&apos;innesco, se partono a un tempo fissato. A 0 sono già in funzione.</translation>
    </message>
    <message>
        <source>Share of fans</source>
        <translation>Quota di ventilatori</translation>
    </message>
    <message>
        <source>Spread evenly over the groups.</source>
        <translation>Ripartita in modo uniforme sui gruppi.</translation>
    </message>
    <message>
        <source>With the air at ignition</source>
        <translation>Come l&apos;aria all&apos;innesco</translation>
    </message>
    <message>
        <source>To the nearest portal</source>
        <translation>Verso l&apos;imbocco più vicino</translation>
    </message>
    <message>
        <source>Target air speed</source>
        <translation>Velocità obiettivo dell&apos;aria</translation>
    </message>
    <message>
        <source>The fans are turned down to hold this. Left out: full thrust.</source>
        <translation>I ventilatori sono regolati per mantenerla. Se omessa: piena spinta.</translation>
    </message>
    <message>
        <source>Hobyah&apos;s verification cases</source>
        <translation>Casi di verifica di Hobyah</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Tratti</translation>
    </message>
    <message>
        <source>From portal A to B.</source>
        <translation>Dall&apos;imbocco A a B.</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Corsie</translation>
    </message>
    <message>
        <source>In this tube. Two-way traffic splits them, the odd one from A to B.</source>
        <translation>In questo fornice. Il traffico bidirezionale le divide; quella dispari va da A a B.</translation>
    </message>
    <message>
        <source>Lane width</source>
        <translation>Larghezza della corsia</translation>
    </message>
    <message>
        <source>People cross the lanes to reach the walkway.</source>
        <translation>Le persone attraversano le corsie per raggiungere il marciapiede.</translation>
    </message>
    <message>
        <source>Walkway width</source>
        <translation>Larghezza del marciapiede</translation>
    </message>
    <message>
        <source>Each side. A crowd has both walkways and the room between the vehicles.</source>
        <translation>Per lato. Una folla dispone di entrambi i marciapiedi e dello spazio tra i veicoli.</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>Uscite</translation>
    </message>
    <message>
        <source>Escape by portal A</source>
        <translation>Esodo dall&apos;imbocco A</translation>
    </message>
    <message>
        <source>People can walk out of portal A.</source>
        <translation>Le persone possono uscire a piedi dall&apos;imbocco A.</translation>
    </message>
    <message>
        <source>Escape by portal B</source>
        <translation>Esodo dall&apos;imbocco B</translation>
    </message>
    <message>
        <source>People can walk out of portal B.</source>
        <translation>Le persone possono uscire a piedi dall&apos;imbocco B.</translation>
    </message>
    <message>
        <source>Portal losses</source>
        <translation>Perdite agli imbocchi</translation>
    </message>
    <message>
        <source>Entry loss</source>
        <translation>Perdita d&apos;ingresso</translation>
    </message>
    <message>
        <source>On the speed in the portal&apos;s section.</source>
        <translation>Sulla velocità nella sezione dell&apos;imbocco.</translation>
    </message>
    <message>
        <source>Exit loss</source>
        <translation>Perdita di sbocco</translation>
    </message>
    <message>
        <source>Local losses</source>
        <translation>Perdite localizzate</translation>
    </message>
    <message>
        <source>Signs, lay-bys and other obstacles to the air.</source>
        <translation>Segnali, piazzole e altri ostacoli all&apos;aria.</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coefficiente</translation>
    </message>
    <message>
        <source>On the local speed.</source>
        <translation>Sulla velocità locale.</translation>
    </message>
    <message>
        <source>Lining</source>
        <translation>Rivestimento</translation>
    </message>
    <message>
        <source>Of the air and the lining before the fire.</source>
        <translation>Dell&apos;aria e del rivestimento prima dell&apos;incendio.</translation>
    </message>
    <message>
        <source>Portal pressure difference</source>
        <translation>Differenza di pressione agli imbocchi</translation>
    </message>
    <message>
        <source>Pa</source>
        <translation>Pa</translation>
    </message>
    <message>
        <source>A minus B, without the wind.</source>
        <translation>A meno B, senza il vento.</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vento</translation>
    </message>
    <message>
        <source>The part along the tunnel. Positive blows into portal A.</source>
        <translation>La componente lungo la galleria. Positivo se entra dall&apos;imbocco A.</translation>
    </message>
    <message>
        <source>Wind pressure coefficient</source>
        <translation>Coefficiente di pressione del vento</translation>
    </message>
    <message>
        <source>The share of the wind&apos;s dynamic pressure that acts between the portals.</source>
        <translation>La quota della pressione dinamica del vento che agisce tra gli imbocchi.</translation>
    </message>
    <message>
        <source>Jet fans</source>
        <translation>Acceleratori</translation>
    </message>
    <message>
        <source>Groups of fans under the ceiling.</source>
        <translation>Gruppi di ventilatori sotto la volta.</translation>
    </message>
    <message>
        <source>Fan strategy</source>
        <translation>Strategia di ventilazione</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Strati</translation>
    </message>
    <message>
        <source>One layer is the well-mixed model.</source>
        <translation>Un solo strato è il modello a miscelazione completa.</translation>
    </message>
    <message>
        <source>Along the tunnel.</source>
        <translation>Lungo la galleria.</translation>
    </message>
    <message>
        <source>Time step factor</source>
        <translation>Fattore del passo temporale</translation>
    </message>
    <message>
        <source>Shortens the step that the solver chooses.</source>
        <translation>Accorcia il passo scelto dal solutore.</translation>
    </message>
    <message>
        <source>Head height</source>
        <translation>Altezza d&apos;uomo</translation>
    </message>
    <message>
        <source>Where people meet the smoke.</source>
        <translation>Dove le persone incontrano il fumo.</translation>
    </message>
    <message>
        <source>Contraflow by day</source>
        <translation>Doppio senso di giorno</translation>
    </message>
    <message>
        <source>Contraflow by night</source>
        <translation>Doppio senso di notte</translation>
    </message>
    <message>
        <source>Contraflow at weekends</source>
        <translation>Doppio senso nei fine settimana</translation>
    </message>
    <message>
        <source>Contraflow by night, 50 km/h, fire crew</source>
        <translation>Doppio senso di notte, 50 km/h, squadra antincendio</translation>
    </message>
    <message>
        <source>Lane closure by night</source>
        <translation>Chiusura di corsia di notte</translation>
    </message>
    <message>
        <source>Diversion by night</source>
        <translation>Deviazione di notte</translation>
    </message>
    <message>
        <source>An exit halfway between each two ways out</source>
        <translation>Un&apos;uscita a metà tra ogni due vie d&apos;uscita</translation>
    </message>
    <message>
        <source>weekday</source>
        <translation>feriale</translation>
    </message>
    <message>
        <source>weekend</source>
        <translation>fine settimana</translation>
    </message>
    <message>
        <source>the other dimensions make this {0} (allowed: {1}).</source>
        <translation>dalle altre dimensioni risulta {0} (ammessi: {1}).</translation>
    </message>
    <message>
        <source>{0} m² does not suit a section {1} m wide and {2} m high. Check all three.</source>
        <translation>{0} m² non si accorda con una sezione larga {1} m e alta {2} m. Controllare i tre valori.</translation>
    </message>
    <message>
        <source>{0} m cannot enclose {1} m²; a circle needs {2} m.</source>
        <translation>{0} m non può racchiudere {1} m²; un cerchio richiede {2} m.</translation>
    </message>
    <message>
        <source>the tunnel is {0} m long (allowed: {1} to {2} m).</source>
        <translation>la galleria è lunga {0} m (ammessi: da {1} a {2} m).</translation>
    </message>
    <message>
        <source>1 lane cannot carry two-way traffic (allowed: 2 or more).</source>
        <translation>1 corsia non può portare traffico bidirezionale (ammesse: 2 o più).</translation>
    </message>
    <message>
        <source>{0} values were found; 24 are needed, from midnight.</source>
        <translation>sono stati trovati {0} valori; ne servono 24, da mezzanotte.</translation>
    </message>
    <message>
        <source>the types of day make {0} days a week; they must make 7.</source>
        <translation>i tipi di giorno fanno {0} giorni a settimana; devono farne 7.</translation>
    </message>
    <message>
        <source>every hourly flow of a direction is 0; at least one must be above 0.</source>
        <translation>tutti i flussi orari di una direzione sono 0; almeno uno deve essere maggiore di 0.</translation>
    </message>
    <message>
        <source>the shares of cars, vans and buses are all 0; at least one must be above 0.</source>
        <translation>le quote di auto, furgoni e autobus sono tutte 0; almeno una deve essere maggiore di 0.</translation>
    </message>
    <message>
        <source>the shares of trucks and lorries are all 0, but the heavy share is {0}.</source>
        <translation>le quote di autocarri e autoarticolati sono tutte 0, ma la quota di pesanti è {0}.</translation>
    </message>
    <message>
        <source>{0} is not below the standstill density, {1} pcu/km.</source>
        <translation>{0} non è inferiore alla densità a traffico fermo, {1} veic. eq./km.</translation>
    </message>
    <message>
        <source>with no traffic there are no fires.</source>
        <translation>senza traffico non ci sono incendi.</translation>
    </message>
    <message>
        <source>growth by table needs at least one point.</source>
        <translation>la crescita da tabella richiede almeno un punto.</translation>
    </message>
    <message>
        <source>the table is not used unless growth is &quot;table&quot;.</source>
        <translation>la tabella è usata solo se la crescita è &quot;table&quot;.</translation>
    </message>
    <message>
        <source>&quot;none&quot; means no fire in an event tree; choose another id.</source>
        <translation>in un albero degli eventi &quot;none&quot; significa nessun incendio; scegliere un altro id.</translation>
    </message>
    <message>
        <source>the fire needs at least one point here, or a design fire as its library.</source>
        <translation>l&apos;incendio richiede qui almeno un punto, oppure un incendio di progetto.</translation>
    </message>
    <message>
        <source>the table is not used, because the design fire &quot;{0}&quot; is.</source>
        <translation>la tabella non è usata, perché si usa l&apos;incendio di progetto &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>{0} was found; the first must be 0.</source>
        <translation>è stato trovato {0}; il primo deve essere 0.</translation>
    </message>
    <message>
        <source>{0} is not above the one before, {1}.</source>
        <translation>{0} non è maggiore del precedente, {1}.</translation>
    </message>
    <message>
        <source>the list is empty; at least one item is needed.</source>
        <translation>l&apos;elenco è vuoto; serve almeno un elemento.</translation>
    </message>
    <message>
        <source>{0} is not above the ambient temperature, {1} °C.</source>
        <translation>{0} non è maggiore della temperatura ambiente, {1} °C.</translation>
    </message>
    <message>
        <source>a line needs two or more points, each at a different N.</source>
        <translation>una retta richiede due o più punti, ciascuno con un N diverso.</translation>
    </message>
    <message>
        <source>the lower line lies above the upper one.</source>
        <translation>la retta inferiore sta sopra quella superiore.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is used twice; each id must be different.</source>
        <translation>&quot;{0}&quot; è usato due volte; ogni id deve essere diverso.</translation>
    </message>
    <message>
        <source>{0} is out of range (allowed: {1}).</source>
        <translation>{0} è fuori intervallo (ammessi: {1}).</translation>
    </message>
    <message>
        <source>{0} is outside the tunnel (allowed: 0 to {1} m).</source>
        <translation>{0} è fuori dalla galleria (ammessi: da 0 a {1} m).</translation>
    </message>
    <message>
        <source>{0} is not a whole hour.</source>
        <translation>{0} non è un&apos;ora intera.</translation>
    </message>
    <message>
        <source>this must not be empty.</source>
        <translation>non deve essere vuoto.</translation>
    </message>
    <message>
        <source>this text is too long (allowed: up to {0} bytes).</source>
        <translation>questo testo è troppo lungo (ammessi: fino a {0} byte).</translation>
    </message>
    <message>
        <source>{0} comes after {1}; the points must be in rising order.</source>
        <translation>{0} viene dopo {1}; i punti devono essere in ordine crescente.</translation>
    </message>
    <message>
        <source>{0} is above the highest value, {1}.</source>
        <translation>{0} è maggiore del valore massimo, {1}.</translation>
    </message>
    <message>
        <source>a uniform distribution needs both min and max.</source>
        <translation>una distribuzione uniforme richiede sia il minimo sia il massimo.</translation>
    </message>
    <message>
        <source>a log-normal distribution needs a mean, and any max, above 0.</source>
        <translation>una distribuzione lognormale richiede una media, e un eventuale massimo, maggiori di 0.</translation>
    </message>
    <message>
        <source>a normal distribution can go below {0}; give it a lowest value.</source>
        <translation>una distribuzione normale può scendere sotto {0}; indicare un valore minimo.</translation>
    </message>
    <message>
        <source>{0} is outside the limits at which the distribution is cut.</source>
        <translation>{0} è fuori dai limiti a cui la distribuzione è troncata.</translation>
    </message>
    <message>
        <source>{0} items are too many (allowed: up to {1}).</source>
        <translation>{0} elementi sono troppi (ammessi: fino a {1}).</translation>
    </message>
    <message>
        <source>the probabilities sum to {0}; they must sum to 1.</source>
        <translation>le probabilità sommano a {0}; devono sommare a 1.</translation>
    </message>
    <message>
        <source>&gt; {0} to {1}</source>
        <translation>da &gt; {0} a {1}</translation>
    </message>
    <message>
        <source>{0} to {1}</source>
        <translation>da {0} a {1}</translation>
    </message>
    <message>
        <source>this makes {0} cells (allowed: up to {1}).</source>
        <translation>ne risultano {0} celle (ammesse: fino a {1}).</translation>
    </message>
    <message>
        <source>{0} s is too long for {1} cells of smoke (allowed: up to {2} s). Shorten it, or lengthen the cells.</source>
        <translation>{0} s è troppo per {1} celle di fumi (ammessi: fino a {2} s). Ridurre la durata, o allungare le celle.</translation>
    </message>
    <message>
        <source>a full tunnel would hold {0} people (allowed: up to {1}). Check the occupancies.</source>
        <translation>la galleria piena conterrebbe {0} persone (ammesse: fino a {1}). Controllare le occupazioni.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a branch of an earlier level.</source>
        <translation>&quot;{0}&quot; non è un ramo di un livello precedente.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is neither a fire of this project nor &quot;none&quot;.</source>
        <translation>&quot;{0}&quot; non è né un incendio di questo progetto né &quot;none&quot;.</translation>
    </message>
    <message>
        <source>the traffic can split these branches only if every hour, traffic state and vehicle belongs to exactly one.</source>
        <translation>il traffico può ripartire questi rami solo se ogni ora, stato del traffico e veicolo appartiene esattamente a uno.</translation>
    </message>
    <message>
        <source>{0} of {1} positions have a probability; give all or none.</source>
        <translation>{0} posizioni su {1} hanno una probabilità; darle tutte o nessuna.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; depends on itself.</source>
        <translation>&quot;{0}&quot; dipende da sé stesso.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; depends on &quot;{1}&quot;, which is of a later tier.</source>
        <translation>&quot;{0}&quot; dipende da &quot;{1}&quot;, che è di un livello successivo.</translation>
    </message>
    <message>
        <source>The limit of {0} samples came before the precision of {1} %.</source>
        <translation>Il limite di {0} campioni è stato raggiunto prima della precisione del {1} %.</translation>
    </message>
    <message>
        <source>{0} {1} is outside the range in which the smoke model has been checked ({2} to {3} {1}).</source>
        <translation>{0} {1} è fuori dal campo in cui il modello dei fumi è stato validato (da {2} a {3} {1}).</translation>
    </message>
    <message>
        <source>the busiest hour has {0} vehicles in each lane, and free traffic carries about {1}. Mark such hours as congested.</source>
        <translation>l&apos;ora di punta ha {0} veicoli per corsia, e il traffico libero ne porta circa {1}. Indicare queste ore come congestionate.</translation>
    </message>
    <message>
        <source>accidents</source>
        <translation>incidenti</translation>
    </message>
    <message>
        <source>fires</source>
        <translation>incendi</translation>
    </message>
    <message>
        <source>the event tree has more than {0} branches. Use fewer levels or positions.</source>
        <translation>l&apos;albero degli eventi ha più di {0} rami. Usare meno livelli o posizioni.</translation>
    </message>
    <message>
        <source>scope</source>
        <translation>ambito</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>escluso</translation>
    </message>
    <message>
        <source>position</source>
        <translation>posizione</translation>
    </message>
    <message>
        <source>systems</source>
        <translation>sistemi</translation>
    </message>
    <message>
        <source>as designed</source>
        <translation>come da progetto</translation>
    </message>
    <message>
        <source>other failures</source>
        <translation>altri guasti</translation>
    </message>
    <message>
        <source>vehicle</source>
        <translation>veicolo</translation>
    </message>
    <message>
        <source>the event tree has more than {0} scenarios. Sample it, or use fewer systems that can fail.</source>
        <translation>l&apos;albero degli eventi ha più di {0} scenari. Campionarlo, o usare meno sistemi soggetti a guasto.</translation>
    </message>
    <message>
        <source>{0} of the {1} fires that were run take their smoke from the imported CFD case &quot;{2}&quot; in place of the built-in solver. It ends at {3} s, and does not follow changes to the project.</source>
        <translation>{0} dei {1} incendi calcolati prendono i fumi dal caso CFD importato &quot;{2}&quot; anziché dal solutore interno. Il caso termina a {3} s e non segue le modifiche del progetto.</translation>
    </message>
    <message>
        <source>{0} % of the fires are left out by the project&apos;s choice, so this is only a part of the risk.</source>
        <translation>Il {0} % degli incendi è escluso per scelta del progetto, quindi questa è solo una parte del rischio.</translation>
    </message>
    <message>
        <source>Only the people on one side of the fire are counted, so this is only a part of the risk.</source>
        <translation>Sono contate solo le persone su un lato dell&apos;incendio, quindi questa è solo una parte del rischio.</translation>
    </message>
    <message>
        <source>One fire gives no measure of the error.</source>
        <translation>Un solo incendio non dà una misura dell&apos;errore.</translation>
    </message>
    <message>
        <source>{0} % of the expected deaths come from fires above {1} MW, the largest against which the smoke model has been checked.</source>
        <translation>Il {0} % delle vittime attese deriva da incendi oltre {1} MW, il più grande con cui il modello dei fumi è stato validato.</translation>
    </message>
    <message>
        <source>{0} samples cannot be run (allowed: 1 to {1}).</source>
        <translation>non si possono calcolare {0} campioni (ammessi: da 1 a {1}).</translation>
    </message>
    <message>
        <source>there are no shards to merge.</source>
        <translation>non ci sono parti da unire.</translation>
    </message>
    <message>
        <source>shard {0}/{1} and shard {2}/{3} are not from the same run: their counts or samples differ.</source>
        <translation>la parte {0}/{1} e la parte {2}/{3} non sono dello stesso calcolo: il loro numero o i campioni differiscono.</translation>
    </message>
    <message>
        <source>shards {0} and {1} allotted their samples differently. Run all shards with one build, on machines with the same vector instructions.</source>
        <translation>le parti {0} e {1} hanno ripartito i campioni in modo diverso. Calcolare tutte le parti con lo stesso eseguibile, su macchine con le stesse istruzioni vettoriali.</translation>
    </message>
    <message>
        <source>shard {0}/{1} is given twice.</source>
        <translation>la parte {0}/{1} è data due volte.</translation>
    </message>
    <message>
        <source>shard {0}/{1} is missing ({2} missing in all).</source>
        <translation>manca la parte {0}/{1} (ne mancano {2} in tutto).</translation>
    </message>
    <message>
        <source>shard {0}/{1} does not hold the results of its share of this run.</source>
        <translation>la parte {0}/{1} non contiene i risultati della sua quota di questo calcolo.</translation>
    </message>
    <message>
        <source>there is no shard {0} of {1}; they are numbered from 1.</source>
        <translation>non esiste la parte {0} di {1}; sono numerate da 1.</translation>
    </message>
    <message>
        <source>a run that stops at a precision cannot be split; give the number of samples.</source>
        <translation>un calcolo che si ferma a una precisione non può essere diviso; indicare il numero di campioni.</translation>
    </message>
    <message>
        <source>No air speed below that of sound balances the forces in this tunnel.</source>
        <translation>Nessuna velocità dell&apos;aria inferiore a quella del suono equilibra le forze in questa galleria.</translation>
    </message>
    <message>
        <source>A fan command names a group of fans that the tunnel does not have.</source>
        <translation>Un comando indica un gruppo di ventilatori che la galleria non ha.</translation>
    </message>
    <message>
        <source>The smoke solver broke down {0} s after ignition.</source>
        <translation>Il solutore dei fumi è diventato instabile {0} s dopo l&apos;innesco.</translation>
    </message>
    <message>
        <source>The smoke solver cannot divide this tunnel into cells, layers and steps.</source>
        <translation>Il solutore dei fumi non riesce a dividere questa galleria in celle, strati e passi.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; uses another method than the base project, so their difference is no benefit.</source>
        <translation>&quot;{0}&quot; usa un metodo diverso dal progetto base, quindi la loro differenza non è un beneficio.</translation>
    </message>
    <message>
        <source>no benefit</source>
        <translation>nessun beneficio</translation>
    </message>
    <message>
        <source>grossly disproportionate</source>
        <translation>gravemente sproporzionata</translation>
    </message>
    <message>
        <source>required</source>
        <translation>necessaria</translation>
    </message>
    <message>
        <source>undecided: within the noise</source>
        <translation>indeterminata: entro l&apos;errore</translation>
    </message>
    <message>
        <source>there is no measure to weigh.</source>
        <translation>non ci sono misure da valutare.</translation>
    </message>
    <message>
        <source>With a disproportion factor of {0}, a measure is required unless it costs more than {1} {2} for each death averted.</source>
        <translation>Con un fattore di sproporzione di {0}, una misura è necessaria a meno che costi più di {1} {2} per ogni vittima evitata.</translation>
    </message>
    <message>
        <source>The risk is intolerable by {0}: it must be reduced whatever the cost, and this test applies only after that.</source>
        <translation>Il rischio è inaccettabile secondo il criterio {0}: va ridotto a qualunque costo, e questa verifica si applica solo dopo.</translation>
    </message>
    <message>
        <source>Measures, in {0}</source>
        <translation>Misure, in {0}</translation>
    </message>
    <message>
        <source>Deaths averted a year</source>
        <translation>Vittime evitate all&apos;anno</translation>
    </message>
    <message>
        <source>Its error</source>
        <translation>Suo errore</translation>
    </message>
    <message>
        <source>Over its life, discounted</source>
        <translation>Nella vita utile, attualizzate</translation>
    </message>
    <message>
        <source>Present cost</source>
        <translation>Costo attuale</translation>
    </message>
    <message>
        <source>Cost per death averted</source>
        <translation>Costo per vittima evitata</translation>
    </message>
    <message>
        <source>Cost over benefit</source>
        <translation>Costo su beneficio</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Giudizio</translation>
    </message>
    <message>
        <source>Cost against the most that is proportionate</source>
        <translation>Costo rispetto al massimo proporzionato</translation>
    </message>
    <message>
        <source>Millions of {0}</source>
        <translation>Milioni di {0}</translation>
    </message>
    <message>
        <source>Proportionate up to</source>
        <translation>Proporzionato fino a</translation>
    </message>
    <message>
        <source>F-N curves with each measure</source>
        <translation>Curve F-N con ciascuna misura</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Deaths, N</source>
        <translation>Vittime, N</translation>
    </message>
    <message>
        <source>Frequency of N or more deaths, 1/year</source>
        <translation>Frequenza di N o più vittime, 1/anno</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>lunedì</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>martedì</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>mercoledì</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>giovedì</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>venerdì</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>sabato</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>domenica</translation>
    </message>
    <message>
        <source>{0} is not possible: setting up takes the whole of each closure.</source>
        <translation>{0}: non è possibile, perché l&apos;allestimento occupa l&apos;intera chiusura.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Piano</translation>
    </message>
    <message>
        <source>Added by the works</source>
        <translation>Aggiunte dai lavori</translation>
    </message>
    <message>
        <source>In fires</source>
        <translation>Negli incendi</translation>
    </message>
    <message>
        <source>In collisions</source>
        <translation>Nelle collisioni</translation>
    </message>
    <message>
        <source>Delay, vehicle-hours</source>
        <translation>Ritardo, veicoli-ora</translation>
    </message>
    <message>
        <source>Longest queue, vehicles</source>
        <translation>Coda massima, veicoli</translation>
    </message>
    <message>
        <source>Hours closed</source>
        <translation>Ore di chiusura</translation>
    </message>
    <message>
        <source>Deaths that the works add</source>
        <translation>Vittime aggiunte dai lavori</translation>
    </message>
    <message>
        <source>Expected deaths</source>
        <translation>Vittime attese</translation>
    </message>
    <message>
        <source>Delay that the works cause</source>
        <translation>Ritardo causato dai lavori</translation>
    </message>
    <message>
        <source>Vehicle-hours</source>
        <translation>Veicoli-ora</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Giorno</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Ora del giorno</translation>
    </message>
    <message>
        <source>Deaths in a million such hours</source>
        <translation>Vittime in un milione di tali ore</translation>
    </message>
    <message>
        <source>The traffic profile has hours with no traffic at all, in which a closure looks free. Enter the whole week&apos;s traffic first.</source>
        <translation>Il profilo di traffico ha ore del tutto prive di traffico, in cui una chiusura sembra senza costi. Inserire prima il traffico dell&apos;intera settimana.</translation>
    </message>
    <message>
        <source>In one of the assessments: {0}</source>
        <translation>In una delle analisi: {0}</translation>
    </message>
    <message>
        <source>{0} items</source>
        <translation>{0} elementi</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>Che cosa cambia</translation>
    </message>
    <message>
        <source>In the option</source>
        <translation>Nella variante</translation>
    </message>
    <message>
        <source>Reduction at each N</source>
        <translation>Riduzione per ogni N</translation>
    </message>
    <message>
        <source>Option, 1/year</source>
        <translation>Variante, 1/anno</translation>
    </message>
    <message>
        <source>Reduction, %</source>
        <translation>Riduzione, %</translation>
    </message>
    <message>
        <source>{0}: the change of {1} deaths a year is within the noise ({2} to {3}). More samples may settle it.</source>
        <translation>{0}: la variazione di {1} vittime all&apos;anno è entro l&apos;errore (da {2} a {3}). Più campioni potrebbero chiarirla.</translation>
    </message>
    <message>
        <source>{0}: no change in the expected deaths.</source>
        <translation>{0}: nessuna variazione delle vittime attese.</translation>
    </message>
    <message>
        <source>{0}: safer, by {1} deaths a year.</source>
        <translation>{0}: più sicura, di {1} vittime all&apos;anno.</translation>
    </message>
    <message>
        <source>{0}: riskier, by {1} deaths a year.</source>
        <translation>{0}: più rischiosa, di {1} vittime all&apos;anno.</translation>
    </message>
    <message>
        <source>F-N curves of the options</source>
        <translation>Curve F-N delle varianti</translation>
    </message>
    <message>
        <source>Expected deaths a year</source>
        <translation>Vittime attese all&apos;anno</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variazione</translation>
    </message>
    <message>
        <source>Change, %</source>
        <translation>Variazione, %</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % da</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>The project has no options to compare. Make one from the current design, and change it.</source>
        <translation>Il progetto non ha varianti da confrontare. Crearne una dal progetto attuale e modificarla.</translation>
    </message>
    <message>
        <source>{0} exits, {1} pairs of fans</source>
        <translation>{0} uscite, {1} coppie di ventilatori</translation>
    </message>
    <message>
        <source>The front of cost against risk, in {0}</source>
        <translation>La frontiera costo-rischio, in {0}</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Soluzione</translation>
    </message>
    <message>
        <source>Exits, m</source>
        <translation>Uscite, m</translation>
    </message>
    <message>
        <source>Fan pairs</source>
        <translation>Coppie di ventilatori</translation>
    </message>
    <message>
        <source>Start, s</source>
        <translation>Avvio, s</translation>
    </message>
    <message>
        <source>Deaths a year, in the search</source>
        <translation>Vittime all&apos;anno, nella ricerca</translation>
    </message>
    <message>
        <source>With fresh samples</source>
        <translation>Con nuovi campioni</translation>
    </message>
    <message>
        <source>Still on the front</source>
        <translation>Ancora sulla frontiera</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>Provate</translation>
    </message>
    <message>
        <source>Front, with fresh samples</source>
        <translation>Frontiera, con nuovi campioni</translation>
    </message>
    <message>
        <source>Present design</source>
        <translation>Soluzione attuale</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sì</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Of {0} designs tried, {1} give the least risk for their cost, and {2} of those hold with fresh samples.</source>
        <translation>Su {0} soluzioni provate, {1} danno il minimo rischio per il loro costo, e {2} di queste reggono con nuovi campioni.</translation>
    </message>
    <message>
        <source>The search reached its limit of {0} designs before it had tried every neighbour of the front.</source>
        <translation>La ricerca ha raggiunto il limite di {0} soluzioni prima di provare tutte quelle vicine alla frontiera.</translation>
    </message>
    <message>
        <source>Fires are anywhere along the tunnel here, and costs are those of building from nothing. The shipped costs are placeholders.</source>
        <translation>Qui gli incendi sono ovunque lungo la galleria, e i costi sono quelli di una costruzione da zero. I costi forniti sono indicativi.</translation>
    </message>
    <message>
        <source>Cost against risk</source>
        <translation>Costo e rischio</translation>
    </message>
    <message>
        <source>Present cost, millions of {0}</source>
        <translation>Costo attuale, milioni di {0}</translation>
    </message>
    <message>
        <source>present</source>
        <translation>presente</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>assente</translation>
    </message>
    <message>
        <source>two-way, {0} a lane</source>
        <translation>bidirezionale, {0} per corsia</translation>
    </message>
    <message>
        <source>one-way, {0} a lane</source>
        <translation>monodirezionale, {0} per corsia</translation>
    </message>
    <message>
        <source>{0} m</source>
        <translation>{0} m</translation>
    </message>
    <message>
        <source>Two one-way tubes</source>
        <translation>Due fornici monodirezionali</translation>
    </message>
    <message>
        <source>new, over 10,000 vehicles a lane and day in 15 years</source>
        <translation>nuova, oltre 10.000 veicoli al giorno per corsia tra 15 anni</translation>
    </message>
    <message>
        <source>new: at most 5 %, unless geography prevents it</source>
        <translation>nuova: al massimo 5 %, salvo impedimenti geografici</translation>
    </message>
    <message>
        <source>No need of extra measures for the gradient</source>
        <translation>Non servono misure supplementari per la pendenza</translation>
    </message>
    <message>
        <source>at most 3 %, else by risk analysis</source>
        <translation>al massimo 3 %, altrimenti con analisi di rischio</translation>
    </message>
    <message>
        <source>No need of extra measures for the slow lane</source>
        <translation>Non servono misure supplementari per la corsia di marcia</translation>
    </message>
    <message>
        <source>at least 3.5 m with heavy goods vehicles, else by risk analysis</source>
        <translation>almeno 3,5 m con mezzi pesanti, altrimenti con analisi di rischio</translation>
    </message>
    <message>
        <source>Walkways</source>
        <translation>Banchine pedonabili</translation>
    </message>
    <message>
        <source>where there is no emergency lane</source>
        <translation>dove manca la corsia di emergenza</translation>
    </message>
    <message>
        <source>Emergency exits</source>
        <translation>Uscite di emergenza</translation>
    </message>
    <message>
        <source>new, over 2,000 vehicles a lane and day</source>
        <translation>nuova, oltre 2.000 veicoli al giorno per corsia</translation>
    </message>
    <message>
        <source>Distance between exits</source>
        <translation>Distanza tra le uscite</translation>
    </message>
    <message>
        <source>at most 500 m; existing tunnels case by case</source>
        <translation>al massimo 500 m; gallerie esistenti caso per caso</translation>
    </message>
    <message>
        <source>Cross-connections for rescue</source>
        <translation>Collegamenti trasversali per i soccorsi</translation>
    </message>
    <message>
        <source>every 1,500 m in twin tubes over 1,500 m</source>
        <translation>ogni 1.500 m nelle gallerie a due fornici oltre 1.500 m</translation>
    </message>
    <message>
        <source>Mechanical ventilation</source>
        <translation>Ventilazione meccanica</translation>
    </message>
    <message>
        <source>over 1,000 m and 2,000 vehicles a lane and day</source>
        <translation>oltre 1.000 m e 2.000 veicoli al giorno per corsia</translation>
    </message>
    <message>
        <source>No need to justify longitudinal ventilation</source>
        <translation>Non serve giustificare la ventilazione longitudinale</translation>
    </message>
    <message>
        <source>one-way without congestion, else by risk analysis or special measures</source>
        <translation>monodirezionale senza congestione, altrimenti con analisi di rischio o misure specifiche</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>bidirezionale</translation>
    </message>
    <message>
        <source>one-way</source>
        <translation>monodirezionale</translation>
    </message>
    <message>
        <source>Controllable dampers</source>
        <translation>Serrande comandabili</translation>
    </message>
    <message>
        <source>two-way, over 3,000 m and 2,000 vehicles a lane and day, with a control centre</source>
        <translation>bidirezionale, oltre 3.000 m e 2.000 veicoli al giorno per corsia, con centro di controllo</translation>
    </message>
    <message>
        <source>over 3,000 m and 2,000 vehicles a lane and day</source>
        <translation>oltre 3.000 m e 2.000 veicoli al giorno per corsia</translation>
    </message>
    <message>
        <source>always</source>
        <translation>sempre</translation>
    </message>
    <message>
        <source>Stop signals at the portals</source>
        <translation>Semafori agli imbocchi</translation>
    </message>
    <message>
        <source>over 1,000 m</source>
        <translation>oltre 1.000 m</translation>
    </message>
    <message>
        <source>Minimum measures of Annex I</source>
        <translation>Misure minime dell&apos;Allegato I</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Riscontro</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Its status</source>
        <translation>Suo stato</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>non applicabile</translation>
    </message>
    <message>
        <source>met</source>
        <translation>soddisfatta</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>non soddisfatta</translation>
    </message>
    <message>
        <source>recalled, to be verified</source>
        <translation>a memoria, da verificare</translation>
    </message>
    <message>
        <source>second-hand</source>
        <translation>di seconda mano</translation>
    </message>
    <message>
        <source>{0} of the {1} measures that apply are not met.</source>
        <translation>Misure applicabili non soddisfatte: {0} su {1}.</translation>
    </message>
    <message>
        <source>At {0} m the tunnel is outside the Directive, which covers those over 500 m on the trans-European network.</source>
        <translation>Con {0} m la galleria è fuori dal campo della Direttiva, che riguarda quelle oltre 500 m della rete transeuropea.</translation>
    </message>
    <message>
        <source>Heavy goods vehicles are over 15 % of the traffic, so the Directive asks for the traffic figure to be raised. That has not been done here.</source>
        <translation>I mezzi pesanti superano il 15 % del traffico, quindi la Direttiva chiede di aumentare il valore del traffico. Qui non è stato fatto.</translation>
    </message>
    <message>
        <source>The thresholds were not read in Annex I itself; check them against it and your country&apos;s law. The daily traffic stands for the forecast.</source>
        <translation>Le soglie non sono state lette nell&apos;Allegato I stesso; verificarle su di esso e sulla legge nazionale. Il traffico giornaliero fa le veci di quello previsto.</translation>
    </message>
    <message>
        <source>A project does not know of lay-bys, emergency stations, hydrants, video, rescue radio, signs, drainage or power. Any exit counts as a cross-connection.</source>
        <translation>Un progetto non descrive piazzole, stazioni di emergenza, idranti, video, radio di soccorso, segnaletica, drenaggio o alimentazione. Ogni uscita conta come collegamento trasversale.</translation>
    </message>
    <message>
        <source>The target lies within the sampling error at or just below {0} fans, so the answer may be a pair out.</source>
        <translation>L&apos;obiettivo cade entro l&apos;errore di campionamento a {0} ventilatori o poco sotto, quindi la risposta può sbagliare di una coppia.</translation>
    </message>
    <message>
        <source>Time, s</source>
        <translation>Tempo, s</translation>
    </message>
    <message>
        <source>Speed, m/s</source>
        <translation>Velocità, m/s</translation>
    </message>
    <message>
        <source>Temperature, K</source>
        <translation>Temperatura, K</translation>
    </message>
    <message>
        <source>At the end of growth, with mean inputs</source>
        <translation>A fine crescita, con dati medi</translation>
    </message>
    <message>
        <source>Air speed, m/s</source>
        <translation>Velocità dell&apos;aria, m/s</translation>
    </message>
    <message>
        <source>Critical velocity, m/s</source>
        <translation>Velocità critica, m/s</translation>
    </message>
    <message>
        <source>Gas, K</source>
        <translation>Gas, K</translation>
    </message>
    <message>
        <source>Back-layering, m</source>
        <translation>Back-layering, m</translation>
    </message>
    <message>
        <source>Air, {0} fans</source>
        <translation>Aria, {0} ventilatori</translation>
    </message>
    <message>
        <source>Critical, {0} fans</source>
        <translation>Critica, {0} ventilatori</translation>
    </message>
    <message>
        <source>{0} fans</source>
        <translation>{0} ventilatori</translation>
    </message>
    <message>
        <source>Critical velocity by four correlations</source>
        <translation>Velocità critica secondo quattro correlazioni</translation>
    </message>
    <message>
        <source>Heat release, MW</source>
        <translation>Potenza termica, MW</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlazione</translation>
    </message>
    <message>
        <source>At the peak, m/s</source>
        <translation>Al picco, m/s</translation>
    </message>
    <message>
        <source>Kennedy</source>
        <translation>Kennedy</translation>
    </message>
    <message>
        <source>NFPA 502 (2017)</source>
        <translation>NFPA 502 (2017)</translation>
    </message>
    <message>
        <source>Layered solver</source>
        <translation>Solutore a strati</translation>
    </message>
    <message>
        <source>By the layered solver, with fires anywhere, adverse wind and fans lost to the fire, it takes {0} fans of {1} N.</source>
        <translation>Con il solutore a strati, con incendi ovunque, vento contrario e ventilatori persi nell&apos;incendio, servono {0} ventilatori da {1} N.</translation>
    </message>
    <message>
        <source>By the layered solver, no number of {0} N fans up to {1} meets the target: the chance stays at {2}. Try stronger fans, an earlier start or a smaller fire.</source>
        <translation>Con il solutore a strati, nessun numero di ventilatori da {0} N fino a {1} raggiunge l&apos;obiettivo: la probabilità resta {2}. Provare ventilatori più potenti, un avvio anticipato o un incendio minore.</translation>
    </message>
    <message>
        <source>The solver tries {0} fires for each number of fans, and can miss a rarer one. Meeting the target does not mean reaching the critical velocity: people may simply outrun the smoke. The solver&apos;s critical velocity is at the low, unsafe edge of the correlations.</source>
        <translation>Il solutore prova {0} incendi per ogni numero di ventilatori, e può sfuggirgliene uno più raro. Raggiungere l&apos;obiettivo non significa raggiungere la velocità critica: le persone possono semplicemente precedere il fumo. La velocità critica del solutore è al margine basso, non cautelativo, delle correlazioni.</translation>
    </message>
    <message>
        <source>The smoke model has been checked against fires of up to {0} MW only.</source>
        <translation>Il modello dei fumi è stato validato solo con incendi fino a {0} MW.</translation>
    </message>
    <message>
        <source>Chance that smoke reaches someone fleeing</source>
        <translation>Probabilità che il fumo raggiunga chi fugge</translation>
    </message>
    <message>
        <source>With {0} fans, each would need {1} kW.</source>
        <translation>Con {0} ventilatori, ciascuno richiederebbe {1} kW.</translation>
    </message>
    <message>
        <source>With {0} fans, no power up to a thousand times the present one meets the target.</source>
        <translation>Con {0} ventilatori, nessuna potenza fino a mille volte quella attuale raggiunge l&apos;obiettivo.</translation>
    </message>
    <message>
        <source>Times {0}</source>
        <translation>Per {0}</translation>
    </message>
    <message>
        <source>At {0}</source>
        <translation>A {0}</translation>
    </message>
    <message>
        <source>Uncertain inputs, 90 %</source>
        <translation>Dati incerti, 90 %</translation>
    </message>
    <message>
        <source>Uncertain inputs, beside the sampling error</source>
        <translation>Dati incerti, accanto all&apos;errore di campionamento</translation>
    </message>
    <message>
        <source>Sampling error, 95 %</source>
        <translation>Errore di campionamento, 95 %</translation>
    </message>
    <message>
        <source>As set</source>
        <translation>Come impostato</translation>
    </message>
    <message>
        <source>Sampling: from</source>
        <translation>Campionamento: da</translation>
    </message>
    <message>
        <source>Inputs: from</source>
        <translation>Dati: da</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Impostazione</translation>
    </message>
    <message>
        <source>Error of the change</source>
        <translation>Errore della variazione</translation>
    </message>
    <message>
        <source>Change in the expected deaths</source>
        <translation>Variazione delle vittime attese</translation>
    </message>
    <message>
        <source>Change, deaths a year</source>
        <translation>Variazione, vittime all&apos;anno</translation>
    </message>
    <message>
        <source>Low setting</source>
        <translation>Valore basso</translation>
    </message>
    <message>
        <source>High setting</source>
        <translation>Valore alto</translation>
    </message>
    <message>
        <source>F-N curves: {0}</source>
        <translation>Curve F-N: {0}</translation>
    </message>
    <message>
        <source>{0} has no effect with this project&apos;s settings.</source>
        <translation>{0}: nessun effetto con le impostazioni di questo progetto.</translation>
    </message>
    <message>
        <source>None of the inputs changes the expected deaths of {0} a year.</source>
        <translation>Nessuno dei dati cambia le {0} vittime attese all&apos;anno.</translation>
    </message>
    <message>
        <source>{0} matters most: it takes the expected deaths from {1} a year to between {2} and {3}.</source>
        <translation>Il dato che conta di più è {0}: porta le vittime attese da {1} all&apos;anno a valori tra {2} e {3}.</translation>
    </message>
    <message>
        <source>Sobol indices of the expected deaths</source>
        <translation>Indici di Sobol delle vittime attese</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Da solo</translation>
    </message>
    <message>
        <source>With interactions</source>
        <translation>Con le interazioni</translation>
    </message>
    <message>
        <source>Share of the variance</source>
        <translation>Quota della varianza</translation>
    </message>
    <message>
        <source>{0} has the largest part in that spread.</source>
        <translation>Il dato che più contribuisce a questa dispersione è {0}.</translation>
    </message>
    <message>
        <source>How many fans keep the smoke off people who flee</source>
        <translation>Quanti ventilatori tengono il fumo lontano da chi fugge</translation>
    </message>
    <message>
        <source>Whether each option is safer than the base project, and by how much</source>
        <translation>Se ogni variante è più sicura del progetto base, e di quanto</translation>
    </message>
    <message>
        <source>Which inputs move the risk most, one at a time</source>
        <translation>Quali dati influiscono di più sul rischio, uno alla volta</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertezza</translation>
    </message>
    <message>
        <source>All uncertain inputs at once: Sobol indices, and a band round the curve</source>
        <translation>Tutti i dati incerti insieme: indici di Sobol e una fascia attorno alla curva</translation>
    </message>
    <message>
        <source>Whether a measure&apos;s cost is grossly disproportionate to the deaths that it averts</source>
        <translation>Se il costo di una misura è gravemente sproporzionato alle vittime che evita</translation>
    </message>
    <message>
        <source>The exits, fans and start times that give the least risk for their cost</source>
        <translation>Le uscite, i ventilatori e i tempi di avvio che danno il minimo rischio per il loro costo</translation>
    </message>
    <message>
        <source>Which of the Directive&apos;s minimum measures the project meets</source>
        <translation>Quali misure minime della Direttiva il progetto soddisfa</translation>
    </message>
    <message>
        <source>{0}: the low setting is above the high one.</source>
        <translation>{0}: il valore basso è maggiore di quello alto.</translation>
    </message>
    <message>
        <source>{0}: its keys must each lead to a number that this project has.</source>
        <translation>{0}: ogni sua chiave deve portare a un numero presente in questo progetto.</translation>
    </message>
    <message>
        <source>{0} cannot be set to {1}: {2}</source>
        <translation>{0} non può valere {1}: {2}</translation>
    </message>
    <message>
        <source>Left out. {0}</source>
        <translation>Escluso. {0}</translation>
    </message>
    <message>
        <source>there is no input to vary.</source>
        <translation>non ci sono dati da variare.</translation>
    </message>
    <message>
        <source>Gibraltar Airport Tunnel</source>
        <translation>Galleria dell&apos;aeroporto di Gibilterra</translation>
    </message>
    <message>
        <source>One-way tunnel in Northern Italy</source>
        <translation>Galleria monodirezionale nel Nord Italia</translation>
    </message>
    <message>
        <source>The case of Martinelli and Oreste (2023), for the jet-fan sizing study, whose defaults are the paper&apos;s. The six pairs drawn are the paper&apos;s answer; its people flee to the entry portal, so there are no exits.</source>
        <translation>Il caso di Martinelli e Oreste (2023), per lo studio di dimensionamento degli acceleratori, i cui valori predefiniti sono quelli dell&apos;articolo. Le sei coppie disegnate sono la sua risposta; le persone fuggono verso l&apos;imbocco d&apos;ingresso, quindi non ci sono uscite.</translation>
    </message>
    <message>
        <source>Southwick Tunnel</source>
        <translation>Galleria di Southwick</translation>
    </message>
    <message>
        <source>Copied from the defaults</source>
        <translation>Copiato dai valori predefiniti</translation>
    </message>
    <message>
        <source>{0} stations and {1} times. The record ends at {2} s; the fate of whoever is still inside then is unknown.</source>
        <translation>{0} stazioni e {1} istanti. La registrazione termina a {2} s; l&apos;esito per chi è ancora dentro allora è ignoto.</translation>
    </message>
    <message>
        <source>How often vehicles burn</source>
        <translation>La frequenza con cui i veicoli bruciano</translation>
    </message>
    <message>
        <source>How many heavy vehicles&apos; fires grow large</source>
        <translation>Quanti incendi di mezzi pesanti diventano grandi</translation>
    </message>
    <message>
        <source>The share of fires that follow a collision</source>
        <translation>La quota di incendi che seguono una collisione</translation>
    </message>
    <message>
        <source>The time that a fire takes to grow</source>
        <translation>Il tempo di crescita di un incendio</translation>
    </message>
    <message>
        <source>The time for which a fire smoulders</source>
        <translation>Il tempo per cui un incendio cova</translation>
    </message>
    <message>
        <source>The peak heat release</source>
        <translation>La potenza termica di picco</translation>
    </message>
    <message>
        <source>How much soot a fire gives</source>
        <translation>Quanta fuliggine produce un incendio</translation>
    </message>
    <message>
        <source>How much toxic gas a fire gives</source>
        <translation>Quanto gas tossico produce un incendio</translation>
    </message>
    <message>
        <source>The strength of the wind</source>
        <translation>La forza del vento</translation>
    </message>
    <message>
        <source>How often traffic is jammed</source>
        <translation>La frequenza degli ingorghi</translation>
    </message>
    <message>
        <source>The time to detect a fire</source>
        <translation>Il tempo per rilevare un incendio</translation>
    </message>
    <message>
        <source>How far ahead drivers see smoke</source>
        <translation>La distanza a cui i conducenti vedono il fumo</translation>
    </message>
    <message>
        <source>The share of drivers who turn back</source>
        <translation>La quota di conducenti che tornano indietro</translation>
    </message>
    <message>
        <source>The time that people take to leave their vehicles</source>
        <translation>Il tempo che le persone impiegano a lasciare i veicoli</translation>
    </message>
    <message>
        <source>Whether people flee from heat</source>
        <translation>Se le persone fuggono dal calore</translation>
    </message>
    <message>
        <source>The share of people who stay in their vehicles</source>
        <translation>La quota di persone che restano nei veicoli</translation>
    </message>
    <message>
        <source>How far people see in smoke</source>
        <translation>Fin dove si vede nel fumo</translation>
    </message>
    <message>
        <source>The walking speed in dense smoke</source>
        <translation>La velocità di cammino nel fumo denso</translation>
    </message>
    <message>
        <source>The dose at which people collapse</source>
        <translation>La dose a cui le persone collassano</translation>
    </message>
    <message>
        <source>The lethal dose, over that of collapse</source>
        <translation>La dose letale, rispetto a quella di collasso</translation>
    </message>
    <message>
        <source>How fast smoke gets into a vehicle</source>
        <translation>La rapidità con cui il fumo entra in un veicolo</translation>
    </message>
    <message>
        <source>The time that crews take to arrive</source>
        <translation>Il tempo di arrivo delle squadre</translation>
    </message>
    <message>
        <source>the &quot;version&quot; is {0} (allowed: 1 to {1}).</source>
        <translation>&quot;version&quot; è {0} (ammesso: da 1 a {1}).</translation>
    </message>
    <message>
        <source>{0} lanes of {1} m and two walkways of {2} m do not fit in a section that is {3} m wide. Check all four.</source>
        <translation>{0} corsie da {1} m e due marciapiedi da {2} m non stanno in una sezione larga {3} m. Controllare tutti e quattro i valori.</translation>
    </message>
    <message>
        <source>{0} is unusual (usual: {1}). Check its unit and its decimal mark.</source>
        <translation>{0} è insolito (di solito: {1}). Controllare l&apos;unità e il separatore decimale.</translation>
    </message>
    <message>
        <source>{0} vehicles a day is very few for a tunnel. Did you mean {1}?</source>
        <translation>{0} veicoli al giorno sono pochissimi per una galleria. Si intendeva {1}?</translation>
    </message>
    <message>
        <source>{0} m is very short for a tunnel. Lengths are in metres.</source>
        <translation>{0} m sono pochissimi per una galleria. Le lunghezze sono in metri.</translation>
    </message>
    <message>
        <source>no system runs the fans, so they are taken never to fail. Add fan control to count its failures.</source>
        <translation>nessun sistema comanda i ventilatori, che quindi si assumono mai guasti. Aggiungere il comando dei ventilatori per contarne i guasti.</translation>
    </message>
    <message>
        <source>the event tree gives heavy vehicles a fixed share of the fires, which does not suit {0} % of the traffic. Use rates by vehicle class.</source>
        <translation>l&apos;albero degli eventi assegna ai mezzi pesanti una quota fissa degli incendi, che non si adatta al {0} % del traffico. Usare i tassi per classe di veicolo.</translation>
    </message>
    <message>
        <source>only individuals drive, stay behind or walk slowly, so those settings have no effect.</source>
        <translation>solo gli individui guidano, restano nel veicolo o camminano lentamente, quindi quelle impostazioni non hanno effetto.</translation>
    </message>
    <message>
        <source>The smoke at head height is that of the imported CFD case &quot;{0}&quot;, and does not follow changes to the project. Its record ends at {1} s; the fate of whoever is still inside then is unknown.</source>
        <translation>Il fumo ad altezza d&apos;uomo è quello del caso CFD importato &quot;{0}&quot;, e non segue le modifiche al progetto. La registrazione termina a {1} s; l&apos;esito per chi è ancora dentro allora è ignoto.</translation>
    </message>
    <message>
        <source>Some people were still in danger when a CFD record ended, or after {0} s. They are not counted as dead. With them, the expected deaths lie between {1} and {2} a year.</source>
        <translation>Alcune persone erano ancora in pericolo al termine di una registrazione CFD, o dopo {0} s. Non sono contate come vittime. Con esse, le vittime attese sono tra {1} e {2} all&apos;anno.</translation>
    </message>
    <message>
        <source>Some people were still in danger after {0} s, the longest duration. They are not counted as dead. With them, the expected deaths lie between {1} and {2} a year.</source>
        <translation>Alcune persone erano ancora in pericolo dopo {0} s, la durata massima. Non sono contate come vittime. Con esse, le vittime attese sono tra {1} e {2} all&apos;anno.</translation>
    </message>
    <message>
        <source>Nobody died in {0} samples. That shows only that fatal fires are rarer than {1} a year.</source>
        <translation>Nessuna vittima in {0} campioni. Ciò mostra solo che gli incendi mortali sono più rari di {1} all&apos;anno.</translation>
    </message>
    <message>
        <source>cause</source>
        <translation>causa</translation>
    </message>
    <message>
        <source>technical fault</source>
        <translation>guasto tecnico</translation>
    </message>
    <message>
        <source>From ignition. The fate of whoever is still inside at the last is unknown.</source>
        <translation>Dall&apos;innesco. L&apos;esito per chi è ancora dentro all&apos;ultimo istante è ignoto.</translation>
    </message>
    <message>
        <source>A jam lasts</source>
        <translation>Durata di un ingorgo</translation>
    </message>
    <message>
        <source>It holds the vehicles that arrive in this time. If they do not fill the tube, a fire is that much less likely to be among them.</source>
        <translation>Contiene i veicoli che arrivano in questo tempo. Se non riempiono il fornice, un incendio tra di essi è in proporzione meno probabile.</translation>
    </message>
    <message>
        <source>Jams follow from the flow</source>
        <translation>Ingorghi in base al flusso</translation>
    </message>
    <message>
        <source>Adds congestion in hours near capacity, and standstills behind crashes and breakdowns, to the chances that are given.</source>
        <translation>Aggiunge alle probabilità date la congestione nelle ore vicine alla capacità, e i blocchi dietro incidenti e avarie.</translation>
    </message>
    <message>
        <source>Lane capacity</source>
        <translation>Capacità di corsia</translation>
    </message>
    <message>
        <source>pcu/h</source>
        <translation>veq/h</translation>
    </message>
    <message>
        <source>A usual figure for a motorway lane; a heavy vehicle counts as two cars here</source>
        <translation>Un valore usuale per una corsia autostradale; qui un mezzo pesante vale due auto</translation>
    </message>
    <message>
        <source>At this flow, about two hours in three are congested.</source>
        <translation>Con questo flusso circa due ore su tre sono congestionate.</translation>
    </message>
    <message>
        <source>Capacity in two-way traffic</source>
        <translation>Capacità a doppio senso</translation>
    </message>
    <message>
        <source>As a share of the lane capacity.</source>
        <translation>Come quota della capacità di corsia.</translation>
    </message>
    <message>
        <source>Blockages</source>
        <translation>Blocchi</translation>
    </message>
    <message>
        <source>Crashes and breakdowns that stop all traffic for as long as a jam lasts.</source>
        <translation>Incidenti e avarie che fermano tutto il traffico per la durata di un ingorgo.</translation>
    </message>
    <message>
        <source>Fires in a jam</source>
        <translation>Incendi in un ingorgo</translation>
    </message>
    <message>
        <source>How many times likelier a fire is, for each vehicle-km, in a jam that follows from the flow.</source>
        <translation>Quante volte è più probabile un incendio, per veicolo-km, in un ingorgo dovuto al flusso.</translation>
    </message>
    <message>
        <source>Many turned at Gotthard and Skatestraum; no share has been measured</source>
        <translation>Molti invertirono la marcia al Gottardo e a Skatestraum; nessuna quota è stata misurata</translation>
    </message>
    <message>
        <source>Stop for smoke</source>
        <translation>Arresto per il fumo</translation>
    </message>
    <message>
        <source>Drivers slow down in smoke, and stop short of dense smoke or heat. These rules need people to be individuals.</source>
        <translation>I conducenti rallentano nel fumo, e si fermano prima del fumo denso o del calore. Queste regole richiedono che le persone siano individui.</translation>
    </message>
    <message>
        <source>Stop at a visibility of</source>
        <translation>Arresto a una visibilità di</translation>
    </message>
    <message>
        <source>Nobody drives on towards the fire into smoke denser than this.</source>
        <translation>Nessuno prosegue verso l&apos;incendio in un fumo più denso di questo.</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Distanza di avvistamento</translation>
    </message>
    <message>
        <source>How far short of that smoke they stop.</source>
        <translation>Quanto prima di quel fumo si fermano.</translation>
    </message>
    <message>
        <source>Keep back</source>
        <translation>Distanza di rispetto</translation>
    </message>
    <message>
        <source>From a burning vehicle, for drivers who stop for smoke and come up to it in free traffic.</source>
        <translation>Da un veicolo in fiamme, per i conducenti che si fermano per il fumo e lo raggiungono con traffico libero.</translation>
    </message>
    <message>
        <source>Stop at signals</source>
        <translation>Arresto ai semafori</translation>
    </message>
    <message>
        <source>Signals inside the tube turn red when it is closed, if a working system runs them.</source>
        <translation>I semafori nel fornice passano al rosso alla chiusura, se li comanda un sistema funzionante.</translation>
    </message>
    <message>
        <source>Signals every</source>
        <translation>Semafori ogni</translation>
    </message>
    <message>
        <source>Directive 2004/54/EC, Annex I, recommends them every 1,000 m in tunnels over 3,000 m</source>
        <translation>La Direttiva 2004/54/CE, allegato I, li raccomanda ogni 1.000 m nelle gallerie oltre 3.000 m</translation>
    </message>
    <message>
        <source>From the portal by which a vehicle came in.</source>
        <translation>Dall&apos;imbocco da cui il veicolo è entrato.</translation>
    </message>
    <message>
        <source>Signals in tunnels over</source>
        <translation>Semafori in gallerie oltre</translation>
    </message>
    <message>
        <source>A shorter tunnel has none inside.</source>
        <translation>Una galleria più corta non ne ha all&apos;interno.</translation>
    </message>
    <message>
        <source>Obey a signal</source>
        <translation>Rispettano il semaforo</translation>
    </message>
    <message>
        <source>At Oslofjord in 2017 several vehicles passed the closing barriers</source>
        <translation>A Oslofjord nel 2017 vari veicoli superarono le barriere in chiusura</translation>
    </message>
    <message>
        <source>The first driver who does holds up all who follow.</source>
        <translation>Il primo conducente che lo rispetta ferma tutti quelli che seguono.</translation>
    </message>
    <message>
        <source>Dose while driving</source>
        <translation>Dose durante la guida</translation>
    </message>
    <message>
        <source>People breathe the smoke through which they drive.</source>
        <translation>Le persone respirano il fumo che attraversano guidando.</translation>
    </message>
    <message>
        <source>Drive on</source>
        <translation>Proseguono</translation>
    </message>
    <message>
        <source>Congested traffic that has passed the fire keeps moving while it can see. A standstill does not.</source>
        <translation>Il traffico congestionato che ha superato l&apos;incendio continua a muoversi finché ci vede. Quello fermo no.</translation>
    </message>
    <message>
        <source>Pass a small fire</source>
        <translation>Superano un piccolo incendio</translation>
    </message>
    <message>
        <source>Free traffic drives round a vehicle that only smoulders, if there is a second lane and no collision.</source>
        <translation>Il traffico libero aggira un veicolo in cui il fuoco cova soltanto, se c&apos;è una seconda corsia e nessuna collisione.</translation>
    </message>
    <message>
        <source>Pass it below</source>
        <translation>Lo superano sotto</translation>
    </message>
    <message>
        <source>From this size on, the fire blocks every lane.</source>
        <translation>Da questa potenza in su l&apos;incendio blocca tutte le corsie.</translation>
    </message>
    <message>
        <source>Turn back</source>
        <translation>Tornano indietro</translation>
    </message>
    <message>
        <source>In free traffic some drivers leave the way they came. In a one-way tube that needs a clear lane behind them, and heavy vehicles must reverse.</source>
        <translation>Con traffico libero alcuni conducenti escono da dove sono entrati. In un fornice a senso unico serve una corsia libera alle spalle, e i mezzi pesanti devono andare in retromarcia.</translation>
    </message>
    <message>
        <source>Decide to turn in</source>
        <translation>Decidono di invertire in</translation>
    </message>
    <message>
        <source>After their first cue. It is a smaller step than leaving the vehicle.</source>
        <translation>Dopo il primo segnale. È un passo più facile che lasciare il veicolo.</translation>
    </message>
    <message>
        <source>Cars and vans that try</source>
        <translation>Auto e furgoni che ci provano</translation>
    </message>
    <message>
        <source>The share that turn back if they can.</source>
        <translation>La quota che torna indietro se può.</translation>
    </message>
    <message>
        <source>Heavy vehicles that try</source>
        <translation>Mezzi pesanti che ci provano</translation>
    </message>
    <message>
        <source>The share of lorries and buses that turn back if they can.</source>
        <translation>La quota di autocarri e autobus che torna indietro se può.</translation>
    </message>
    <message>
        <source>A car turns in</source>
        <translation>Un&apos;auto inverte in</translation>
    </message>
    <message>
        <source>From the driver&apos;s decision.</source>
        <translation>Dalla decisione del conducente.</translation>
    </message>
    <message>
        <source>A heavy vehicle turns in</source>
        <translation>Un mezzo pesante inverte in</translation>
    </message>
    <message>
        <source>Speed after turning</source>
        <translation>Velocità dopo l&apos;inversione</translation>
    </message>
    <message>
        <source>In clear air. In smoke, drivers take two seconds to cover the distance at which they see a lamp.</source>
        <translation>In aria limpida. Nel fumo i conducenti impiegano due secondi a percorrere la distanza a cui vedono una luce.</translation>
    </message>
    <message>
        <source>Speed in reverse</source>
        <translation>Velocità in retromarcia</translation>
    </message>
    <message>
        <source>In clear air.</source>
        <translation>In aria limpida.</translation>
    </message>
    <message>
        <source>Give up at a sight of</source>
        <translation>Rinunciano con una visuale di</translation>
    </message>
    <message>
        <source>Drivers who are leaving steer by the lights, and stop for good if they cannot see one this far off.</source>
        <translation>I conducenti in fuga si orientano con le luci, e si fermano del tutto se non ne vedono una a questa distanza.</translation>
    </message>
    <message>
        <source>On the first cue</source>
        <translation>Al primo segnale</translation>
    </message>
    <message>
        <source>When people leave their vehicles: some time after the alarm, or after the first of flames, smoke, the alarm and neighbours leaving.</source>
        <translation>Quando le persone lasciano i veicoli: un certo tempo dopo l&apos;allarme, o dopo il primo tra fiamme, fumo, allarme e vicini che se ne vanno.</translation>
    </message>
    <message>
        <source>First cue</source>
        <translation>Primo segnale</translation>
    </message>
    <message>
        <source>For each person who goes through it.</source>
        <translation>Per ogni persona che la attraversa.</translation>
    </message>
    <message>
        <source>All doors are used</source>
        <translation>Si usano tutte le porte</translation>
    </message>
    <message>
        <source>People also sit all along a coach. Off: all leave at the front, by one door.</source>
        <translation>Inoltre i passeggeri siedono lungo tutto il pullman. Se disattivato, tutti escono davanti, da una sola porta.</translation>
    </message>
    <message>
        <source>Hurry in heat</source>
        <translation>Fretta nel calore</translation>
    </message>
    <message>
        <source>On the time at the door, once heat ends the wait. 1: no hurry.</source>
        <translation>Sul tempo alla porta, quando il calore pone fine all&apos;attesa. 1: nessuna fretta.</translation>
    </message>
    <message>
        <source>Stay in the vehicle</source>
        <translation>Restano nel veicolo</translation>
    </message>
    <message>
        <source>TuRisMo: about 3 % do not evacuate</source>
        <translation>TuRisMo: circa il 3 % non evacua</translation>
    </message>
    <message>
        <source>The share of vehicles, coaches apart, that nothing but heat makes people leave.</source>
        <translation>La quota di veicoli, pullman esclusi, che le persone lasciano solo per il calore.</translation>
    </message>
    <message>
        <source>Stay, in dense smoke</source>
        <translation>Restano, nel fumo denso</translation>
    </message>
    <message>
        <source>At Gudvanga in 2013 over half of 67 people stayed in their vehicles</source>
        <translation>A Gudvanga nel 2013 oltre la metà di 67 persone restò nei veicoli</translation>
    </message>
    <message>
        <source>The same, where smoke is dense enough to hide an exit before they decide.</source>
        <translation>Lo stesso, dove prima che decidano il fumo è tanto denso da nascondere un&apos;uscita.</translation>
    </message>
    <message>
        <source>Stay only beyond</source>
        <translation>Restano solo oltre</translation>
    </message>
    <message>
        <source>From a way out. Those who stopped nearer to one have seen it, and go to it through any smoke.</source>
        <translation>Da una via d&apos;uscita. Chi si è fermato più vicino l&apos;ha vista, e la raggiunge con qualsiasi fumo.</translation>
    </message>
    <message>
        <source>Speed with no sight</source>
        <translation>Velocità senza visibilità</translation>
    </message>
    <message>
        <source>Between Fridolf&apos;s law (0.33 m/s) and two walkers at Gudvanga in 2019 (0.76 m/s)</source>
        <translation>Tra la legge di Fridolf (0,33 m/s) e due persone a piedi a Gudvanga nel 2019 (0,76 m/s)</translation>
    </message>
    <message>
        <source>The least to which smoke slows anyone, by Fridolf&apos;s law.</source>
        <translation>Il minimo a cui il fumo rallenta chiunque, secondo la legge di Fridolf.</translation>
    </message>
    <message>
        <source>Slow people</source>
        <translation>Persone lente</translation>
    </message>
    <message>
        <source>The share with reduced mobility.</source>
        <translation>La quota a mobilità ridotta.</translation>
    </message>
    <message>
        <source>Their speed</source>
        <translation>La loro velocità</translation>
    </message>
    <message>
        <source>As a share of what it would be, in clear air and in smoke.</source>
        <translation>Come quota di quella che avrebbero, in aria limpida e nel fumo.</translation>
    </message>
    <message>
        <source>How far someone will walk towards the fire to a nearer exit. They turn back if the air there is untenable.</source>
        <translation>Per quanto si cammina verso l&apos;incendio per raggiungere un&apos;uscita più vicina. Si torna indietro se lì l&apos;aria è invivibile.</translation>
    </message>
    <message>
        <source>Pass a fire below</source>
        <translation>Superano un incendio sotto</translation>
    </message>
    <message>
        <source>Such a fire gives under 2.5 kW/m² at the far wall</source>
        <translation>Un tale incendio dà meno di 2,5 kW/m² alla parete opposta</translation>
    </message>
    <message>
        <source>People walk past a fire that stays below this, or has died down to it.</source>
        <translation>Le persone passano a piedi accanto a un incendio che resta sotto questo valore, o vi è sceso.</translation>
    </message>
    <message>
        <source>Lethal dose</source>
        <translation>Dose letale</translation>
    </message>
    <message>
        <source>Purser: about twice the incapacitating dose</source>
        <translation>Purser: circa il doppio della dose inabilitante</translation>
    </message>
    <message>
        <source>As a multiple of the dose at which someone collapses. 1: whoever collapses counts as dead.</source>
        <translation>Come multiplo della dose a cui si collassa. 1: chi collassa conta come vittima.</translation>
    </message>
    <message>
        <source>Serious injury from</source>
        <translation>Lesione grave da</translation>
    </message>
    <message>
        <source>As a share of the dose at which someone collapses.</source>
        <translation>Come quota della dose a cui si collassa.</translation>
    </message>
    <message>
        <source>Breathing at rest</source>
        <translation>Respirazione a riposo</translation>
    </message>
    <message>
        <source>Purser: 8.5 litres a minute at rest, 25 in light work</source>
        <translation>Purser: 8,5 litri al minuto a riposo, 25 con lavoro leggero</translation>
    </message>
    <message>
        <source>As a share of a walker&apos;s, for those who sit in a vehicle or have collapsed.</source>
        <translation>Come quota di quella di chi cammina, per chi siede in un veicolo o è collassato.</translation>
    </message>
    <message>
        <source>Fatal levels of carbon monoxide in the blood span about a factor of 3</source>
        <translation>I livelli mortali di monossido di carbonio nel sangue variano di circa un fattore 3</translation>
    </message>
    <message>
        <source>Below it people are caught in smoke, and crews are slowed. It decides no death.</source>
        <translation>Al di sotto le persone sono investite dal fumo e le squadre rallentano. Non decide alcuna morte.</translation>
    </message>
    <message>
        <source>Shelter in vehicles</source>
        <translation>Riparo nei veicoli</translation>
    </message>
    <message>
        <source>Rescue</source>
        <translation>Soccorso</translation>
    </message>
    <message>
        <source>Whoever is still inside and in danger then is reported apart, as of unknown fate.</source>
        <translation>Chi allora è ancora dentro e in pericolo è riportato a parte, con esito ignoto.</translation>
    </message>
    <message>
        <source>Runehamar, Benelux and EUREKA tests, in Colella&apos;s thesis: 2 to 6 min to reach 1 to 2 MW</source>
        <translation>Prove di Runehamar, Benelux ed EUREKA, nella tesi di Colella: da 2 a 6 min per raggiungere 1-2 MW</translation>
    </message>
    <message>
        <source>Share after a collision</source>
        <translation>Quota dopo una collisione</translation>
    </message>
    <message>
        <source>Norway in the 1990s: 8 of 41 fires</source>
        <translation>Norvegia negli anni &apos;90: 8 incendi su 41</translation>
    </message>
    <message>
        <source>These fires do not smoulder, and grow fast. 0: there are none.</source>
        <translation>Questi incendi non covano, e crescono in fretta. 0: non ce ne sono.</translation>
    </message>
    <message>
        <source>Growth after a collision</source>
        <translation>Crescita dopo una collisione</translation>
    </message>
    <message>
        <source>A lorry then grows by 20 MW a minute, above the 15 of fire tests (Colella), as spilt fuel flares</source>
        <translation>Un autoarticolato cresce allora di 20 MW al minuto, più dei 15 delle prove (Colella), perché divampa il carburante versato</translation>
    </message>
    <message>
        <source>A factor on the design fire&apos;s time of growth.</source>
        <translation>Un fattore sul tempo di crescita dell&apos;incendio di progetto.</translation>
    </message>
    <message>
        <source>Smouldering time</source>
        <translation>Tempo di covatura</translation>
    </message>
    <message>
        <source>Before the design fire starts to grow. 0: none. Named scenarios and tables burn as they are given.</source>
        <translation>Prima che l&apos;incendio di progetto cominci a crescere. 0: nessuno. Gli scenari con nome e le tabelle bruciano come sono dati.</translation>
    </message>
    <message>
        <source>Smoulders up to</source>
        <translation>Cova fino a</translation>
    </message>
    <message>
        <source>At most a fifth of the fire&apos;s peak.</source>
        <translation>Al massimo un quinto del picco dell&apos;incendio.</translation>
    </message>
    <message>
        <source>Spread of growth</source>
        <translation>Variabilità della crescita</translation>
    </message>
    <message>
        <source>Drawn for each fire, on its time of growth. 1: all grow alike.</source>
        <translation>Estratta per ogni incendio, sul suo tempo di crescita. 1: crescono tutti allo stesso modo.</translation>
    </message>
    <message>
        <source>Spread of peak</source>
        <translation>Variabilità del picco</translation>
    </message>
    <message>
        <source>Drawn for each fire. A higher peak burns out sooner. 1: all peak alike.</source>
        <translation>Estratta per ogni incendio. Un picco più alto si esaurisce prima. 1: hanno tutti lo stesso picco.</translation>
    </message>
    <message>
        <source>Spread of yields</source>
        <translation>Variabilità delle rese</translation>
    </message>
    <message>
        <source>Drawn for each fire, on its soot and toxic gases. 1: all are alike.</source>
        <translation>Estratta per ogni incendio, su fuliggine e gas tossici. 1: sono tutti uguali.</translation>
    </message>
    <message>
        <source>Fire crossed gaps of 70 m at Nihonzaka and over 200 m at Mont Blanc</source>
        <translation>Il fuoco superò distanze di 70 m a Nihonzaka e di oltre 200 m al Monte Bianco</translation>
    </message>
    <message>
        <source>It fails if all of these do. The shipped control centre also listens to any detector that is added.</source>
        <translation>Si guasta se si guastano tutti questi. Il centro di controllo fornito riceve anche ogni rivelatore aggiunto.</translation>
    </message>
    <message>
        <source>The fans stay off if this system fails. If no system runs them, they never fail.</source>
        <translation>I ventilatori restano spenti se questo sistema si guasta. Se nessun sistema li comanda, non si guastano mai.</translation>
    </message>
    <message>
        <source>Runs the signals</source>
        <translation>Comanda i semafori</translation>
    </message>
    <message>
        <source>It turns the stop signals inside the tube to red.</source>
        <translation>Porta al rosso i semafori all&apos;interno del fornice.</translation>
    </message>
    <message>
        <source>Heavy vehicles on a gradient</source>
        <translation>Mezzi pesanti in pendenza</translation>
    </message>
    <message>
        <source>In Norway the rate rises from 5 %; Oslofjord, at 7 %, has 4 times the national one</source>
        <translation>In Norvegia il tasso sale dal 5 %; Oslofjord, al 7 %, ha 4 volte quello nazionale</translation>
    </message>
    <message>
        <source>A factor on the fire rates of buses and lorries against steepness, averaged over the sections. Empty: 1.</source>
        <translation>Un fattore sui tassi di incendio di autobus e autocarri in funzione della pendenza, mediato sui tratti. Vuoto: 1.</translation>
    </message>
    <message>
        <source>Why this verdict?</source>
        <translation>Perché questo giudizio?</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Ipotesi</translation>
    </message>
    <message>
        <source>Each is tried at both ends of its plausible range. The shipped ranges are judgements.</source>
        <translation>Ognuna è provata ai due estremi del suo intervallo plausibile. Gli intervalli forniti sono valutazioni soggettive.</translation>
    </message>
    <message>
        <source>Reaction</source>
        <translation>Reazione</translation>
    </message>
    <message>
        <source>In the Sydney Harbour trial the first left within seconds, and all in just over 2 min</source>
        <translation>Nella prova del Sydney Harbour i primi uscirono in pochi secondi, e tutti in poco più di 2 min</translation>
    </message>
    <message>
        <source>From the first cue to opening the door or turning. Drawn once for each vehicle.</source>
        <translation>Dal primo segnale all&apos;apertura della porta o all&apos;inversione. Estratta una volta per ogni veicolo.</translation>
    </message>
    <message>
        <source>Flames are a cue</source>
        <translation>Le fiamme sono un segnale</translation>
    </message>
    <message>
        <source>For those near enough to see them.</source>
        <translation>Per chi è abbastanza vicino da vederle.</translation>
    </message>
    <message>
        <source>Flames within</source>
        <translation>Fiamme entro</translation>
    </message>
    <message>
        <source>Further back, other vehicles hide them.</source>
        <translation>Più indietro le nascondono gli altri veicoli.</translation>
    </message>
    <message>
        <source>Flames from</source>
        <translation>Fiamme a partire da</translation>
    </message>
    <message>
        <source>In the Benelux trials people sat on behind a lorry that only smoked</source>
        <translation>Nelle prove del Benelux le persone restarono sedute dietro un autocarro che faceva solo fumo</translation>
    </message>
    <message>
        <source>A smaller fire moves nobody.</source>
        <translation>Un incendio più piccolo non fa muovere nessuno.</translation>
    </message>
    <message>
        <source>Smoke is a cue</source>
        <translation>Il fumo è un segnale</translation>
    </message>
    <message>
        <source>Once the visibility is below its tenability limit.</source>
        <translation>Quando la visibilità è sotto la sua soglia di vivibilità.</translation>
    </message>
    <message>
        <source>Smoke within</source>
        <translation>Fumo entro</translation>
    </message>
    <message>
        <source>Towards the fire.</source>
        <translation>Verso l&apos;incendio.</translation>
    </message>
    <message>
        <source>Heed the alarm</source>
        <translation>Danno ascolto all&apos;allarme</translation>
    </message>
    <message>
        <source>Sydney Harbour trial: 75 % decided on the announcement</source>
        <translation>Prova del Sydney Harbour: il 75 % decise in base all&apos;annuncio</translation>
    </message>
    <message>
        <source>The share of vehicles for which the alarm is a cue at once.</source>
        <translation>La quota di veicoli per cui l&apos;allarme è subito un segnale.</translation>
    </message>
    <message>
        <source>The others heed it after</source>
        <translation>Gli altri gli danno ascolto dopo</translation>
    </message>
    <message>
        <source>Unless another cue comes first.</source>
        <translation>A meno che non arrivi prima un altro segnale.</translation>
    </message>
    <message>
        <source>Neighbours are a cue</source>
        <translation>I vicini sono un segnale</translation>
    </message>
    <message>
        <source>Goeta trial: what others did made people leave</source>
        <translation>Prova del Goeta: il comportamento degli altri spinse a uscire</translation>
    </message>
    <message>
        <source>People follow those whom they see leave or turn.</source>
        <translation>Le persone seguono chi vedono uscire o invertire la marcia.</translation>
    </message>
    <message>
        <source>Neighbours within</source>
        <translation>Vicini entro</translation>
    </message>
    <message>
        <source>In any lane.</source>
        <translation>In qualsiasi corsia.</translation>
    </message>
    <message>
        <source>Vehicles shelter</source>
        <translation>I veicoli riparano</translation>
    </message>
    <message>
        <source>At Gudvanga in 2013 all who stayed in their vehicles lived</source>
        <translation>A Gudvanga nel 2013 sopravvissero tutti quelli rimasti nei veicoli</translation>
    </message>
    <message>
        <source>A closed vehicle keeps out gas and radiation until heat defeats it.</source>
        <translation>Un veicolo chiuso tiene fuori gas e irraggiamento finché non cede al calore.</translation>
    </message>
    <message>
        <source>Air changes, standing</source>
        <translation>Ricambi d&apos;aria, da fermo</translation>
    </message>
    <message>
        <source>1/h</source>
        <translation>1/h</translation>
    </message>
    <message>
        <source>Ott et al. (2008): under 1 with all shut, 6.5 with a window open; some fans will run</source>
        <translation>Ott et al. (2008): meno di 1 con tutto chiuso, 6,5 con un finestrino aperto; alcune ventole saranno accese</translation>
    </message>
    <message>
        <source>How fast the gas outside gets in.</source>
        <translation>La rapidità con cui entra il gas esterno.</translation>
    </message>
    <message>
        <source>Air changes, driving</source>
        <translation>Ricambi d&apos;aria, in marcia</translation>
    </message>
    <message>
        <source>Six cars at 60 km/h had 1 to 33</source>
        <translation>Sei auto a 60 km/h ne avevano da 1 a 33</translation>
    </message>
    <message>
        <source>Warming time</source>
        <translation>Tempo di riscaldamento</translation>
    </message>
    <message>
        <source>In which the air inside makes up two thirds of the difference from the gas outside.</source>
        <translation>In cui l&apos;aria interna recupera due terzi della differenza dal gas esterno.</translation>
    </message>
    <message>
        <source>Radiation let in</source>
        <translation>Irraggiamento che entra</translation>
    </message>
    <message>
        <source>The share that reaches someone inside.</source>
        <translation>La quota che raggiunge chi è all&apos;interno.</translation>
    </message>
    <message>
        <source>Fails in gas of</source>
        <translation>Cede con gas a</translation>
    </message>
    <message>
        <source>The windows break, and whoever can leaves.</source>
        <translation>I finestrini si rompono, e chi può esce.</translation>
    </message>
    <message>
        <source>Fails at a flux of</source>
        <translation>Cede a un flusso di</translation>
    </message>
    <message>
        <source>Ordinary glass cracks at about 10 kW/m²</source>
        <translation>Il vetro comune si incrina a circa 10 kW/m²</translation>
    </message>
    <message>
        <source>Crews rescue</source>
        <translation>Le squadre soccorrono</translation>
    </message>
    <message>
        <source>At Gudvanga in 2015 five people were brought out alive after 1.5 h</source>
        <translation>A Gudvanga nel 2015 cinque persone furono portate fuori vive dopo 1,5 h</translation>
    </message>
    <message>
        <source>They come by both portals and every exit that leads out. They do not put out the fire.</source>
        <translation>Arrivano da entrambi gli imbocchi e da ogni uscita che porta all&apos;esterno. Non spengono l&apos;incendio.</translation>
    </message>
    <message>
        <source>Crews arrive after</source>
        <translation>Le squadre arrivano dopo</translation>
    </message>
    <message>
        <source>From detection to the portals. Ask your fire service.</source>
        <translation>Dal rilevamento agli imbocchi. Chiedere ai propri vigili del fuoco.</translation>
    </message>
    <message>
        <source>Speed in clear air</source>
        <translation>Velocità in aria limpida</translation>
    </message>
    <message>
        <source>By vehicle, from a portal. From an exit they walk.</source>
        <translation>Con un mezzo, da un imbocco. Da un&apos;uscita vanno a piedi.</translation>
    </message>
    <message>
        <source>Where the visibility is below its tenability limit.</source>
        <translation>Dove la visibilità è sotto la sua soglia di vivibilità.</translation>
    </message>
    <message>
        <source>Reach into smoke</source>
        <translation>Penetrazione nel fumo</translation>
    </message>
    <message>
        <source>On one fill of air. Then they wait for the smoke to clear.</source>
        <translation>Con una carica d&apos;aria. Poi aspettano che il fumo si diradi.</translation>
    </message>
    <message>
        <source>Stopped by gas of</source>
        <translation>Fermate da gas a</translation>
    </message>
    <message>
        <source>Harmful radiation stops them too.</source>
        <translation>Le ferma anche un irraggiamento dannoso.</translation>
    </message>
    <message>
        <source>Time for each casualty</source>
        <translation>Tempo per ogni infortunato</translation>
    </message>
    <message>
        <source>Each crew carries out the collapsed one after another.</source>
        <translation>Ogni squadra porta fuori i collassati uno dopo l&apos;altro.</translation>
    </message>
    <message>
        <source>A judgement; in France one heavy vehicle fire in eight develops fully (Colella, second-hand), and in Norway half of all fires damage no vehicle</source>
        <translation>Una valutazione; in Francia un incendio di mezzo pesante su otto si sviluppa del tutto (Colella, di seconda mano), e in Norvegia metà degli incendi non danneggia alcun veicolo</translation>
    </message>
    <message>
        <source>The geometric mean of France (1.5 and 8, second-hand) and Austria (0.42 and 2.5)</source>
        <translation>La media geometrica di Francia (1,5 e 8, di seconda mano) e Austria (0,42 e 2,5)</translation>
    </message>
    <message>
        <source>What a fire in this vehicle grows into, unless the event tree says. A minor fire is one that is put out early. The probabilities sum to 1.</source>
        <translation>In che cosa evolve un incendio di questo veicolo, se l&apos;albero degli eventi non lo dice. Un incendio minore è uno spento presto. La somma delle probabilità è 1.</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>Where people leave by all of them.</source>
        <translation>Dove le persone escono da tutte.</translation>
    </message>
    <message>
        <source>For moving traffic outside the congested hours, in hours busy enough to fill the tube.</source>
        <translation>Per il traffico in movimento fuori dalle ore congestionate, nelle ore abbastanza cariche da riempire il fornice.</translation>
    </message>
    <message>
        <source>None beyond those that follow from the flow</source>
        <translation>Nessuno oltre a quelli dovuti al flusso</translation>
    </message>
    <message>
        <source>That traffic stands at the fire, in hours busy enough to fill the tube.</source>
        <translation>Che il traffico sia fermo al momento dell&apos;incendio, nelle ore abbastanza cariche da riempire il fornice.</translation>
    </message>
    <message>
        <source>Jams</source>
        <translation>Ingorghi</translation>
    </message>
    <message>
        <source>Drivers</source>
        <translation>Conducenti</translation>
    </message>
    <message>
        <source>Refuge for</source>
        <translation>Rifugio per</translation>
    </message>
    <message>
        <source>The door leads to a room for this many, where they wait for crews. Left out: it leads out.</source>
        <translation>La porta conduce a un locale per tante persone, che vi attendono le squadre. Se omesso, porta all&apos;esterno.</translation>
    </message>
    <message>
        <source>Refuge holds for</source>
        <translation>Il rifugio resiste per</translation>
    </message>
    <message>
        <source>From when the air at its door is untenable. After that it gives no shelter.</source>
        <translation>Da quando l&apos;aria alla sua porta è invivibile. Dopo non dà più riparo.</translation>
    </message>
    <message>
        <source>To suit the traffic</source>
        <translation>Secondo il traffico</translation>
    </message>
    <message>
        <source>PIARC&apos;s strategies for one-way, congested and two-way traffic</source>
        <translation>Le strategie PIARC per traffico a senso unico, congestionato e a doppio senso</translation>
    </message>
    <message>
        <source>Low speed</source>
        <translation>Bassa velocità</translation>
    </message>
    <message>
        <source>PIARC: 1 to 1.5 m/s keeps the smoke in a layer</source>
        <translation>PIARC: da 1 a 1,5 m/s il fumo resta stratificato</translation>
    </message>
    <message>
        <source>To suit the traffic: the target while people escape on both sides of the fire.</source>
        <translation>Secondo il traffico: l&apos;obiettivo mentre le persone fuggono su entrambi i lati dell&apos;incendio.</translation>
    </message>
    <message>
        <source>Low speed for</source>
        <translation>Bassa velocità per</translation>
    </message>
    <message>
        <source>From the start of the fans. Then they clear one side for the crews.</source>
        <translation>Dall&apos;avvio dei ventilatori. Poi liberano un lato per le squadre.</translation>
    </message>
    <message>
        <source>Warmer than outside by</source>
        <translation>Più calda dell&apos;esterno di</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Warmer air in the tunnel flows uphill, and colder air downhill. 0: no such draught.</source>
        <translation>In galleria l&apos;aria più calda va in salita, quella più fredda in discesa. 0: nessun tiraggio di questo tipo.</translation>
    </message>
    <message>
        <source>Weather&apos;s pressure</source>
        <translation>Pressione meteorologica</translation>
    </message>
    <message>
        <source>Pa/km</source>
        <translation>Pa/km</translation>
    </message>
    <message>
        <source>At portal A less that at B, for each km of tunnel. 0: none.</source>
        <translation>All&apos;imbocco A meno quella in B, per ogni km di galleria. 0: nessuna.</translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation>Stima realistica</translation>
    </message>
    <message>
        <source>Fire development</source>
        <translation>Sviluppo dell&apos;incendio</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>non giudicata</translation>
    </message>
    <message>
        <source>{0}: not judged, as {1}.</source>
        <translation>{0}: nessun giudizio, poiché {1}.</translation>
    </message>
    <message>
        <source>Beyond {0}, spending more is grossly disproportionate. Check that its curve is tolerable.</source>
        <translation>Oltre {0}, spendere di più è gravemente sproporzionato. Verificare che la sua curva sia tollerabile.</translation>
    </message>
    <message>
        <source>exits and fans</source>
        <translation>uscite e ventilatori</translation>
    </message>
    <message>
        <source>exits</source>
        <translation>uscite</translation>
    </message>
    <message>
        <source>designs to try</source>
        <translation>progetti da provare</translation>
    </message>
    <message>
        <source>Before, 1/year</source>
        <translation>Prima, 1/anno</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Rispetto a</translation>
    </message>
    <message>
        <source>it is assessed by another method</source>
        <translation>la valutazione usa un altro metodo</translation>
    </message>
    <message>
        <source>it is assessed for other fires</source>
        <translation>la valutazione riguarda altri incendi</translation>
    </message>
    <message>
        <source>it counts the people on other sides of the fire</source>
        <translation>conta le persone su altri lati dell&apos;incendio</translation>
    </message>
    <message>
        <source>it changes the share of lorries or buses, which this event tree&apos;s fires do not follow</source>
        <translation>cambia la quota di autocarri o autobus, che gli incendi di questo albero degli eventi non seguono</translation>
    </message>
    <message>
        <source>in one of the two no system runs the fans, so that they are taken never to fail</source>
        <translation>in uno dei due casi nessun sistema comanda i ventilatori, che quindi si assumono mai guasti</translation>
    </message>
    <message>
        <source>{0}, against {1}</source>
        <translation>{0}, rispetto a {1}</translation>
    </message>
    <message>
        <source>{0} m, with the way from a shut portal counted twice</source>
        <translation>{0} m, contando due volte il percorso da un imbocco chiuso</translation>
    </message>
    <message>
        <source>congested at times</source>
        <translation>a tratti congestionato</translation>
    </message>
    <message>
        <source>All {0} measures that apply are met.</source>
        <translation>Tutte le {0} misure applicabili sono soddisfatte.</translation>
    </message>
    <message>
        <source>By the criterion &quot;{0}&quot; the risk is {1}.</source>
        <translation>Secondo il criterio &quot;{0}&quot; il rischio è {1}.</translation>
    </message>
    <message>
        <source>More often than once in {0} years is intolerable.</source>
        <translation>Più spesso di una volta in {0} anni è inaccettabile.</translation>
    </message>
    <message>
        <source>More often than once in {0} years is intolerable, and less often than once in {1} years is acceptable.</source>
        <translation>Più spesso di una volta in {0} anni è inaccettabile, e meno di una volta in {1} anni è accettabile.</translation>
    </message>
    <message>
        <source>Two kinds of fire carry {0} % of the risk: &quot;{1}&quot; ({2} %) and &quot;{3}&quot; ({4} %). They are {5} % of the fires.</source>
        <translation>Due tipi di incendio danno il {0} % del rischio: &quot;{1}&quot; ({2} %) e &quot;{3}&quot; ({4} %). Sono il {5} % degli incendi.</translation>
    </message>
    <message>
        <source>One kind of fire carries {0} % of the risk: &quot;{1}&quot;. It is {2} % of the fires.</source>
        <translation>Un tipo di incendio dà il {0} % del rischio: &quot;{1}&quot;. È il {2} % degli incendi.</translation>
    </message>
    <message>
        <source>The {0} % of fires that follow a collision, and grow fast, carry {1} % of the risk.</source>
        <translation>Il {0} % degli incendi, che segue una collisione e cresce in fretta, dà il {1} % del rischio.</translation>
    </message>
    <message>
        <source>Of the risk, {0} % is in free traffic, {1} % in congestion and {2} % in a standstill.</source>
        <translation>Del rischio, il {0} % è con traffico libero, il {1} % in congestione e il {2} % con traffico fermo.</translation>
    </message>
    <message>
        <source>{0} % is in fires in which a safety system has failed.</source>
        <translation>Il {0} % è in incendi in cui un sistema di sicurezza si è guastato.</translation>
    </message>
    <message>
        <source>The risk is spread along the tunnel: no fifth of it carries more than {0} %.</source>
        <translation>Il rischio è distribuito lungo la galleria: nessun quinto di essa ne dà più del {0} %.</translation>
    </message>
    <message>
        <source>Heat causes {0} % of the deaths and toxic gas {1} %. Of those who die, {2} % are within 100 m of the fire, {3} % are still in their vehicles, and {4} % came by coach.</source>
        <translation>Il calore causa il {0} % delle morti e i gas tossici il {1} %. Delle vittime, il {2} % è entro 100 m dall&apos;incendio, il {3} % è ancora nei veicoli e il {4} % viaggiava in pullman.</translation>
    </message>
    <message>
        <source>For each death, {0} people are seriously injured and {1} are caught in smoke.</source>
        <translation>Per ogni vittima, {0} persone sono ferite gravemente e {1} sono investite dal fumo.</translation>
    </message>
    <message>
        <source>acceptable</source>
        <translation>accettabile</translation>
    </message>
    <message>
        <source>tolerable only if it is as low as reasonably practicable (ALARP)</source>
        <translation>tollerabile solo se è il più basso ragionevolmente praticabile (ALARP)</translation>
    </message>
    <message>
        <source>intolerable</source>
        <translation>inaccettabile</translation>
    </message>
    <message>
        <source>This run is not precise enough to be sure of that verdict.</source>
        <translation>Questo calcolo non è abbastanza preciso per essere certi del giudizio.</translation>
    </message>
    <message>
        <source>Nobody died in the {0} scenarios that were run.</source>
        <translation>Nessuna vittima nei {0} scenari calcolati.</translation>
    </message>
    <message>
        <source>Deaths are too rare for {0} samples to rank the assumptions. Give the studies more samples.</source>
        <translation>Le vittime sono troppo rare per ordinare le ipotesi con {0} campioni. Dare più campioni agli studi.</translation>
    </message>
    <message>
        <source>Each end of a range is tried with the same {0} samples, and the result&apos;s curve is scaled by the change that they show. The shipped ranges are judgements.</source>
        <translation>Ogni estremo di un intervallo è provato con gli stessi {0} campioni, e la curva del risultato è scalata secondo la variazione che mostrano. Gli intervalli forniti sono valutazioni soggettive.</translation>
    </message>
    <message>
        <source>ALARP</source>
        <translation>ALARP</translation>
    </message>
    <message>
        <source>None of the assumptions changes the expected deaths.</source>
        <translation>Nessuna delle ipotesi cambia le vittime attese.</translation>
    </message>
    <message>
        <source>These assumptions move the {0} deaths a year most, each over its plausible range:</source>
        <translation>Queste ipotesi spostano di più le {0} vittime all&apos;anno, ciascuna nel suo intervallo plausibile:</translation>
    </message>
    <message>
        <source>The verdict does not hold over these ranges: {0} of the {1} assumptions can each make it {2}, first of all &quot;{3}&quot;.</source>
        <translation>Il giudizio non regge in questi intervalli: {0} delle {1} ipotesi possono ciascuna renderlo {2}, prima fra tutte &quot;{3}&quot;.</translation>
    </message>
    <message>
        <source>The verdict holds over the whole range of each assumption, taken alone.</source>
        <translation>Il giudizio regge in tutto l&apos;intervallo di ogni ipotesi, presa da sola.</translation>
    </message>
    <message>
        <source>With those named above all at their better ends it is {0} deaths a year ({1}), and at their worse ends {2} ({3}).</source>
        <translation>Con quelle sopra elencate tutte all&apos;estremo migliore si hanno {0} vittime all&apos;anno ({1}), e all&apos;estremo peggiore {2} ({3}).</translation>
    </message>
    <message>
        <source>Assumptions, by their effect</source>
        <translation>Ipotesi, per effetto</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>Ipotesi</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervallo</translation>
    </message>
    <message>
        <source>Deaths a year, low end</source>
        <translation>Vittime all&apos;anno, estremo basso</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>Estremo alto</translation>
    </message>
    <message>
        <source>Beyond the noise</source>
        <translation>Oltre il rumore</translation>
    </message>
    <message>
        <source>Change in the expected deaths, %</source>
        <translation>Variazione delle vittime attese, %</translation>
    </message>
    <message>
        <source>Low end</source>
        <translation>Estremo basso</translation>
    </message>
    <message>
        <source>times {0} to {1}</source>
        <translation>per un fattore da {0} a {1}</translation>
    </message>
    <message>
        <source>Do not rely on the effect of {0}, as {1}.</source>
        <translation>Non fare affidamento sull&apos;effetto di {0}, poiché {1}.</translation>
    </message>
    <message>
        <source>What carries the risk, who dies, and which assumptions the verdict rests on</source>
        <translation>Da dove viene il rischio, chi muore, e su quali ipotesi poggia il giudizio</translation>
    </message>
    <message>
        <source>For each billion vehicle-km, this is {0} fatal fires and {1} deaths. Over the same distance driven, Norway&apos;s tunnels had fewer than {2} fatal fires (2008-15, leaving out those after crashes), and the Gotthard tunnel about {3} deaths (with its disaster of 2001).</source>
        <translation>Per ogni miliardo di veicoli-km sono {0} incendi mortali e {1} vittime. Sulla stessa percorrenza le gallerie norvegesi hanno avuto meno di {2} incendi mortali (2008-15, esclusi quelli dopo incidenti), e la galleria del Gottardo circa {3} vittime (con il disastro del 2001).</translation>
    </message>
    <message>
        <source>This method follows published papers, and does not agree with the record of real fires. The best estimate is the method that does.</source>
        <translation>Questo metodo segue articoli pubblicati, e non concorda con i dati degli incendi reali. Il metodo che vi concorda è la stima realistica.</translation>
    </message>
    <message>
        <source>Selects the defaults of everything that the project does not set. The best estimate is held to real fires; the others follow published papers, and can be far from them.</source>
        <translation>Sceglie i valori predefiniti di tutto ciò che il progetto non imposta. La stima realistica è confrontata con incendi reali; gli altri metodi seguono articoli pubblicati, e possono discostarsene molto.</translation>
    </message>
    <message>
        <source>Vents, dampers and shafts have the flows of the built-in solver; their ducts and fans are not in the model.</source>
        <translation>Bocchette, serrande e pozzi hanno le portate del solutore interno; i loro condotti e ventilatori non sono nel modello.</translation>
    </message>
    <message>
        <source>The thrust of nozzles is not in the model. Prescribing the solver&apos;s air speed takes it in.</source>
        <translation>La spinta degli ugelli non è nel modello. Imponendo la velocità dell&apos;aria del solutore se ne tiene conto.</translation>
    </message>
    <message>
        <source>Water is not in the model, only the heat release that it leaves.</source>
        <translation>L&apos;acqua non è nel modello, solo la potenza termica che lascia.</translation>
    </message>
    <message>
        <source>the vents at {0} m do not fit side by side in the FDS mesh.</source>
        <translation>le bocchette a {0} m non stanno affiancate nella griglia FDS.</translation>
    </message>
    <message>
        <source>water mist</source>
        <translation>acqua nebulizzata</translation>
    </message>
    <message>
        <source>Water mist</source>
        <translation>Acqua nebulizzata</translation>
    </message>
    <message>
        <source>In the SOLIT2 tests a load of 150 MW peaked at 30</source>
        <translation>Nelle prove SOLIT2 un carico da 150 MW raggiunse un picco di 30</translation>
    </message>
    <message>
        <source>deluge</source>
        <translation>diluvio</translation>
    </message>
    <message>
        <source>Deluge</source>
        <translation>Diluvio</translation>
    </message>
    <message>
        <source>At Runehamar a load of 100 MW peaked at 30 to 50</source>
        <translation>A Runehamar un carico da 100 MW raggiunse un picco tra 30 e 50</translation>
    </message>
    <message>
        <source>extraction fans</source>
        <translation>ventilatori di estrazione</translation>
    </message>
    <message>
        <source>Extraction fans</source>
        <translation>Ventilatori di estrazione</translation>
    </message>
    <message>
        <source>nearest damper</source>
        <translation>serranda più vicina</translation>
    </message>
    <message>
        <source>Nearest damper</source>
        <translation>Serranda più vicina</translation>
    </message>
    <message>
        <source>fire location</source>
        <translation>localizzazione dell&apos;incendio</translation>
    </message>
    <message>
        <source>Locating the fire</source>
        <translation>Localizzazione dell&apos;incendio</translation>
    </message>
    <message>
        <source>{0} m³/s is more than the duct&apos;s fans give: at {1} m they draw {2} m³/s, and the results use that. Choose stronger fans or a larger duct.</source>
        <translation>{0} m³/s è più di quanto danno i ventilatori del condotto: a {1} m aspirano {2} m³/s, e i risultati usano questo valore. Scegliere ventilatori più potenti o un condotto più grande.</translation>
    </message>
    <message>
        <source>{0} is before the vent&apos;s start, {1} m.</source>
        <translation>{0} è prima dell&apos;inizio della bocchetta, {1} m.</translation>
    </message>
    <message>
        <source>this vent has no flow, so it does nothing.</source>
        <translation>questa bocchetta non ha portata, quindi non fa nulla.</translation>
    </message>
    <message>
        <source>this nozzle gives no thrust in a fire. Give it a flow above 0 here.</source>
        <translation>questo ugello non dà spinta in un incendio. Indicare qui una portata maggiore di 0.</translation>
    </message>
    <message>
        <source>nothing draws air through the dampers. State the flow here, or give the duct a fan.</source>
        <translation>nulla aspira aria dalle serrande. Indicare qui la portata, o dare un ventilatore al condotto.</translation>
    </message>
    <message>
        <source>there are no dampers, so nothing is extracted.</source>
        <translation>non ci sono serrande, quindi non si estrae nulla.</translation>
    </message>
    <message>
        <source>a fan curve needs two or more points at different flows, and must fall at its end.</source>
        <translation>la curva di un ventilatore richiede due o più punti a portate diverse, e deve scendere alla fine.</translation>
    </message>
    <message>
        <source>RABT 2006: 2 to 5 m²</source>
        <translation>RABT 2006: da 2 a 5 m²</translation>
    </message>
    <message>
        <source>When it is open.</source>
        <translation>Quando è aperta.</translation>
    </message>
    <message>
        <source>Fan curve</source>
        <translation>Curva del ventilatore</translation>
    </message>
    <message>
        <source>m³/s</source>
        <translation>m³/s</translation>
    </message>
    <message>
        <source>The total pressure of one fan against its flow, in air of 1.2 kg/m³.</source>
        <translation>La pressione totale di un ventilatore in funzione della portata, in aria di 1,2 kg/m³.</translation>
    </message>
    <message>
        <source>Loss coefficient</source>
        <translation>Coefficiente di perdita</translation>
    </message>
    <message>
        <source>Of the fan room and its outlet, on the speed in the duct.</source>
        <translation>Della centrale e del suo scarico, sulla velocità nel condotto.</translation>
    </message>
    <message>
        <source>The Swiss rule ASTRA 13001; measured leakage scatters widely</source>
        <translation>La norma svizzera ASTRA 13001; i trafilamenti misurati sono molto dispersi</translation>
    </message>
    <message>
        <source>Duct fans</source>
        <translation>Ventilatori del condotto</translation>
    </message>
    <message>
        <source>With fans here, the flow follows from their curves and the duct. Without, the duct is not used.</source>
        <translation>Con ventilatori qui, la portata segue dalle loro curve e dal condotto. Senza, il condotto non è usato.</translation>
    </message>
    <message>
        <source>Of the duct.</source>
        <translation>Del condotto.</translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation>Diametro idraulico</translation>
    </message>
    <message>
        <source>Four times the area over the perimeter.</source>
        <translation>Quattro volte l&apos;area diviso il perimetro.</translation>
    </message>
    <message>
        <source>Darcy&apos;s.</source>
        <translation>Di Darcy.</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Trafilamento</translation>
    </message>
    <message>
        <source>In m³/s for each metre of duct, at a suction of 1 Pa. It rises as the root of the suction.</source>
        <translation>In m³/s per metro di condotto, con una depressione di 1 Pa. Cresce con la radice della depressione.</translation>
    </message>
    <message>
        <source>Leakage of dampers</source>
        <translation>Trafilamento delle serrande</translation>
    </message>
    <message>
        <source>The same, for each m² of shut damper.</source>
        <translation>Lo stesso, per ogni m² di serranda chiusa.</translation>
    </message>
    <message>
        <source>Loss at a damper</source>
        <translation>Perdita a una serranda</translation>
    </message>
    <message>
        <source>The loss coefficient of an open one, on the speed through it.</source>
        <translation>Il coefficiente di perdita di una serranda aperta, sulla velocità che la attraversa.</translation>
    </message>
    <message>
        <source>Names the vent in a scenario&apos;s vent schedule.</source>
        <translation>Identifica la bocchetta nel programma delle bocchette di uno scenario.</translation>
    </message>
    <message>
        <source>The same as From, for a vent at one point.</source>
        <translation>Uguale a Da, per una bocchetta in un solo punto.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Soffitto</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Strada</translation>
    </message>
    <message>
        <source>Where the air enters or leaves.</source>
        <translation>Dove l&apos;aria entra o esce.</translation>
    </message>
    <message>
        <source>Usual flow</source>
        <translation>Portata abituale</translation>
    </message>
    <message>
        <source>Of ambient air, until the response to a fire. Positive supplies, and negative extracts.</source>
        <translation>Di aria ambiente, fino alla risposta a un incendio. Positiva immette, negativa estrae.</translation>
    </message>
    <message>
        <source>Flow in a fire</source>
        <translation>Portata in un incendio</translation>
    </message>
    <message>
        <source>After the extraction&apos;s delay. Left out: supply stops, and extraction goes on.</source>
        <translation>Dopo il ritardo dell&apos;estrazione. Se omessa, l&apos;immissione si ferma e l&apos;estrazione continua.</translation>
    </message>
    <message>
        <source>Jet speed</source>
        <translation>Velocità del getto</translation>
    </message>
    <message>
        <source>Of a Saccardo nozzle at its greatest flow; positive towards B. 0: the air has no thrust.</source>
        <translation>Di un ugello Saccardo alla sua portata massima; positiva verso B. 0: l&apos;aria non dà spinta.</translation>
    </message>
    <message>
        <source>Jet angle</source>
        <translation>Angolo del getto</translation>
    </message>
    <message>
        <source>From the tunnel&apos;s axis.</source>
        <translation>Rispetto all&apos;asse della galleria.</translation>
    </message>
    <message>
        <source>Jet efficiency</source>
        <translation>Efficienza del getto</translation>
    </message>
    <message>
        <source>From ignition.</source>
        <translation>Dall&apos;innesco.</translation>
    </message>
    <message>
        <source>Vent</source>
        <translation>Bocchetta</translation>
    </message>
    <message>
        <source>Its id.</source>
        <translation>Il suo id.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Portata</translation>
    </message>
    <message>
        <source>Of ambient air. Positive supplies, and negative extracts.</source>
        <translation>Di aria ambiente. Positiva immette, negativa estrae.</translation>
    </message>
    <message>
        <source>Of the shaft.</source>
        <translation>Del pozzo.</translation>
    </message>
    <message>
        <source>From the ceiling to the open air.</source>
        <translation>Dal soffitto all&apos;aria aperta.</translation>
    </message>
    <message>
        <source>Of its entry, friction and outlet together, on the speed in the shaft.</source>
        <translation>Di ingresso, attrito e sbocco insieme, sulla velocità nel pozzo.</translation>
    </message>
    <message>
        <source>Dampers</source>
        <translation>Serrande</translation>
    </message>
    <message>
        <source>In the ceiling. Those nearest a fire open, and the rest stay shut.</source>
        <translation>Nel soffitto. Quelle più vicine a un incendio si aprono, e le altre restano chiuse.</translation>
    </message>
    <message>
        <source>Extracted flow</source>
        <translation>Portata estratta</translation>
    </message>
    <message>
        <source>Through the open dampers, as ambient air: hot smoke takes up more. Left out: all that the duct&apos;s fans give.</source>
        <translation>Attraverso le serrande aperte, come aria ambiente: il fumo caldo occupa più volume. Se omessa, tutto ciò che danno i ventilatori del condotto.</translation>
    </message>
    <message>
        <source>Dampers that open</source>
        <translation>Serrande che si aprono</translation>
    </message>
    <message>
        <source>The Swiss rule ASTRA 13001</source>
        <translation>La norma svizzera ASTRA 13001</translation>
    </message>
    <message>
        <source>The nearest to where the fire is thought to be.</source>
        <translation>Le più vicine a dove si ritiene che sia l&apos;incendio.</translation>
    </message>
    <message>
        <source>From detection until the dampers open and the vents change their flow.</source>
        <translation>Dal rilevamento a quando le serrande si aprono e le bocchette cambiano portata.</translation>
    </message>
    <message>
        <source>To the full flow.</source>
        <translation>Fino alla piena portata.</translation>
    </message>
    <message>
        <source>Jet fans steer</source>
        <translation>Gli acceleratori guidano l&apos;aria</translation>
    </message>
    <message>
        <source>From the measured air speeds, they drive air to the open dampers from both sides. Off: they follow the fan strategy.</source>
        <translation>In base alle velocità misurate, spingono l&apos;aria verso le serrande aperte da entrambi i lati. Se disattivato, seguono la strategia di ventilazione.</translation>
    </message>
    <message>
        <source>Jet fans off within</source>
        <translation>Acceleratori spenti entro</translation>
    </message>
    <message>
        <source>Of an open damper, so that they do not bring the smoke down.</source>
        <translation>Da una serranda aperta, perché non facciano scendere il fumo.</translation>
    </message>
    <message>
        <source>Reliability of the fans</source>
        <translation>Affidabilità dei ventilatori</translation>
    </message>
    <message>
        <source>If they fail, nothing is extracted, and the jet fans follow the fan strategy.</source>
        <translation>Se si guastano non si estrae nulla, e gli acceleratori seguono la strategia di ventilazione.</translation>
    </message>
    <message>
        <source>Reliability of the nearest damper</source>
        <translation>Affidabilità della serranda più vicina</translation>
    </message>
    <message>
        <source>Reliability of locating the fire</source>
        <translation>Affidabilità della localizzazione</translation>
    </message>
    <message>
        <source>If this fails, dampers open in the wrong place.</source>
        <translation>Se fallisce, le serrande si aprono nel punto sbagliato.</translation>
    </message>
    <message>
        <source>Error in locating</source>
        <translation>Errore di localizzazione</translation>
    </message>
    <message>
        <source>How far that place is from the fire, towards the middle of the tunnel.</source>
        <translation>Quanto dista quel punto dall&apos;incendio, verso il centro della galleria.</translation>
    </message>
    <message>
        <source>Duct</source>
        <translation>Condotto</translation>
    </message>
    <message>
        <source>The share of the fires whose smoke is to be confined.</source>
        <translation>La quota di incendi il cui fumo deve restare confinato.</translation>
    </message>
    <message>
        <source>Spain&apos;s RD 635/2006 asks for at least 30 MW</source>
        <translation>Il RD 635/2006 spagnolo chiede almeno 30 MW</translation>
    </message>
    <message>
        <source>It is reached after five minutes.</source>
        <translation>È raggiunta dopo cinque minuti.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margine</translation>
    </message>
    <message>
        <source>Smoke is confined if it is no further than this beyond the open dampers.</source>
        <translation>Il fumo è confinato se non va oltre questa distanza dalle serrande aperte.</translation>
    </message>
    <message>
        <source>Strongest wind</source>
        <translation>Vento massimo</translation>
    </message>
    <message>
        <source>The fires meet winds up to this, into either portal.</source>
        <translation>Gli incendi incontrano venti fino a questo valore, verso l&apos;uno o l&apos;altro imbocco.</translation>
    </message>
    <message>
        <source>For each flow that is tried.</source>
        <translation>Per ogni portata provata.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Between those flows.</source>
        <translation>Tra quelle portate.</translation>
    </message>
    <message>
        <source>Most flow</source>
        <translation>Portata massima</translation>
    </message>
    <message>
        <source>Vent schedule</source>
        <translation>Programma delle bocchette</translation>
    </message>
    <message>
        <source>Replaces the vents&apos; own flows, also when empty. Each is linear between its entries.</source>
        <translation>Sostituisce le portate proprie delle bocchette, anche se vuoto. Ognuna è lineare tra le sue voci.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Acqua</translation>
    </message>
    <message>
        <source>mm/min</source>
        <translation>mm/min</translation>
    </message>
    <message>
        <source>Of a mist or deluge, which cools the gas and brings the smoke down. 0: none.</source>
        <translation>Di un impianto nebulizzato o a diluvio, che raffredda il gas e fa scendere il fumo. 0: nessuna.</translation>
    </message>
    <message>
        <source>Length sprayed</source>
        <translation>Lunghezza irrorata</translation>
    </message>
    <message>
        <source>Round the fire.</source>
        <translation>Attorno all&apos;incendio.</translation>
    </message>
    <message>
        <source>Share that evaporates</source>
        <translation>Quota che evapora</translation>
    </message>
    <message>
        <source>In gas 300 K above ambient or hotter; less in proportion below that.</source>
        <translation>In gas a 300 K sopra l&apos;ambiente o più caldo; al di sotto, meno in proporzione.</translation>
    </message>
    <message>
        <source>Extraction sizing</source>
        <translation>Dimensionamento dell&apos;estrazione</translation>
    </message>
    <message>
        <source>Vents</source>
        <translation>Bocchette</translation>
    </message>
    <message>
        <source>Supply and extraction with stated flows: transverse systems, single openings and Saccardo nozzles.</source>
        <translation>Immissione ed estrazione con portate indicate: sistemi trasversali, singole aperture e ugelli Saccardo.</translation>
    </message>
    <message>
        <source>Smoke extraction</source>
        <translation>Estrazione dei fumi</translation>
    </message>
    <message>
        <source>Shafts</source>
        <translation>Pozzi</translation>
    </message>
    <message>
        <source>Open chimneys, through which pressure and the draught of hot smoke move the air.</source>
        <translation>Camini aperti, in cui l&apos;aria è mossa dalla pressione e dal tiraggio del fumo caldo.</translation>
    </message>
    <message>
        <source>The flow in the extraction duct does not settle. Check its fan curves.</source>
        <translation>Il flusso nel condotto di estrazione non si stabilizza. Controllare le curve dei ventilatori.</translation>
    </message>
    <message>
        <source>The smoke solver takes up to {0} shafts.</source>
        <translation>Il solutore del fumo accetta fino a {0} pozzi.</translation>
    </message>
    <message>
        <source>the unit costs do not cover what the option adds; give its cost.</source>
        <translation>i costi unitari non coprono ciò che la variante aggiunge; indicarne il costo.</translation>
    </message>
    <message>
        <source>What national rules ask for</source>
        <translation>Che cosa chiedono le norme nazionali</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Flow, m³/s</source>
        <translation>Portata, m³/s</translation>
    </message>
    <message>
        <source>Spain, RD 635/2006, for 30 MW</source>
        <translation>Spagna, RD 635/2006, per 30 MW</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>confermato</translation>
    </message>
    <message>
        <source>France, for 30 MW, with control of the air speed</source>
        <translation>Francia, per 30 MW, con controllo della velocità dell&apos;aria</translation>
    </message>
    <message>
        <source>Austria, RVS 09.02.31</source>
        <translation>Austria, RVS 09.02.31</translation>
    </message>
    <message>
        <source>Germany, RABT 2006, for this fire or at most 100 MW</source>
        <translation>Germania, RABT 2006, per questo incendio o al più 100 MW</translation>
    </message>
    <message>
        <source>Switzerland, ASTRA 13001, for 30 MW: at least</source>
        <translation>Svizzera, ASTRA 13001, per 30 MW: almeno</translation>
    </message>
    <message>
        <source>The project has no dampers, so one is assumed every {0} m.</source>
        <translation>Il progetto non ha serrande, quindi se ne assume una ogni {0} m.</translation>
    </message>
    <message>
        <source>The project&apos;s own system extracts at least {0} m³/s of cold air, wherever the fire is.</source>
        <translation>L&apos;impianto del progetto estrae almeno {0} m³/s di aria fredda, ovunque sia l&apos;incendio.</translation>
    </message>
    <message>
        <source>Fires whose smoke is confined</source>
        <translation>Incendi con fumo confinato</translation>
    </message>
    <message>
        <source>As hot gas, up to</source>
        <translation>Come gas caldo, fino a</translation>
    </message>
    <message>
        <source>Share confined</source>
        <translation>Quota confinata</translation>
    </message>
    <message>
        <source>Smoke beyond the dampers, m: median</source>
        <translation>Fumo oltre le serrande, m: mediana</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>{0} m³/s of ambient air keeps the smoke of {1} % of the {2} MW fires within {3} m of the open dampers. As hot gas that is up to {4} m³/s at the dampers: compare this with the rules.</source>
        <translation>{0} m³/s di aria ambiente tengono il fumo del {1} % degli incendi da {2} MW entro {3} m dalle serrande aperte. Come gas caldo sono fino a {4} m³/s alle serrande: è il valore da confrontare con le norme.</translation>
    </message>
    <message>
        <source>No flow up to {0} m³/s meets the target: it confines the smoke of {1} % of the fires. Wind or the gradient carries the rest past the dampers. Add jet fans to steer the air.</source>
        <translation>Nessuna portata fino a {0} m³/s raggiunge l&apos;obiettivo: confina il fumo del {1} % degli incendi. Il vento o la pendenza porta il resto oltre le serrande. Aggiungere acceleratori per guidare l&apos;aria.</translation>
    </message>
    <message>
        <source>The fans must also move the duct&apos;s leakage. Everything is taken to work, and the smoke is judged ten minutes after the dampers open. Where a rule asks for more, follow the rule.</source>
        <translation>I ventilatori devono muovere anche i trafilamenti del condotto. Si assume che tutto funzioni, e il fumo è valutato dieci minuti dopo l&apos;apertura delle serrande. Dove una norma chiede di più, seguire la norma.</translation>
    </message>
    <message>
        <source>How much extraction keeps the smoke at the open dampers</source>
        <translation>Quanta estrazione trattiene il fumo alle serrande aperte</translation>
    </message>
    <message>
        <source>Alpine two-way tunnel</source>
        <translation>Galleria alpina bidirezionale</translation>
    </message>
    <message>
        <source>A made-up tube of 6 km over a summit, with two-way traffic, a damper every 100 m, extraction fans at both portals, jet fans that steer the air, and a refuge every 300 m. The options show what the extraction is worth, and what a water mist would add.</source>
        <translation>Un fornice immaginario di 6 km con un colmo, traffico a doppio senso, una serranda ogni 100 m, ventilatori di estrazione ai due imbocchi, acceleratori che guidano l&apos;aria e un rifugio ogni 300 m. Le varianti mostrano quanto vale l&apos;estrazione, e che cosa aggiungerebbe l&apos;acqua nebulizzata.</translation>
    </message>
    <message>
        <source>this is up to {0} m/s through the open dampers, where 15 to 20 is usual. Check their area, and how many open.</source>
        <translation>sono fino a {0} m/s attraverso le serrande aperte, dove di solito sono da 15 a 20. Controllarne l&apos;area, e quante se ne aprono.</translation>
    </message>
    <message>
        <source>the curve ends at {0} Pa, and is continued in a straight line, which may overstate the flow. Add the points at higher flows.</source>
        <translation>la curva termina a {0} Pa, ed è prolungata in linea retta, il che può sovrastimare la portata. Aggiungere i punti a portate maggiori.</translation>
    </message>
    <message>
        <source>in one layer no smoke runs past the dampers under the ceiling, so the extraction seems better than it is. Use several layers.</source>
        <translation>con un solo strato nessun fumo supera le serrande sotto il soffitto, quindi l&apos;estrazione sembra migliore di quanto è. Usare più strati.</translation>
    </message>
    <message>
        <source>If it stays shut, its share of a stated flow is lost, unless duct fans make that up.</source>
        <translation>Se resta chiusa, la sua quota di una portata indicata va persa, a meno che i ventilatori del condotto non la compensino.</translation>
    </message>
    <message>
        <source>CFD results can be imported only for a fire in the first tube.</source>
        <translation>I risultati CFD si possono importare solo per un incendio nel primo fornice.</translation>
    </message>
    <message>
        <source>First tube</source>
        <translation>Primo fornice</translation>
    </message>
    <message>
        <source>Second tube</source>
        <translation>Secondo fornice</translation>
    </message>
    <message>
        <source>other tube closure</source>
        <translation>chiusura dell&apos;altro fornice</translation>
    </message>
    <message>
        <source>Closing the other tube</source>
        <translation>Chiusura dell&apos;altro fornice</translation>
    </message>
    <message>
        <source>passage pressure</source>
        <translation>pressione dei by-pass</translation>
    </message>
    <message>
        <source>Pressure in the cross-passages</source>
        <translation>Pressione nei by-pass</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot differ between the tubes (allowed: tunnel, ventilation, traffic, safety).</source>
        <translation>&quot;{0}&quot; non può differire tra i fornici (ammessi: tunnel, ventilation, traffic, safety).</translation>
    </message>
    <message>
        <source>both tubes share this. Give it in the first tube.</source>
        <translation>è comune ai due fornici. Indicarlo nel primo.</translation>
    </message>
    <message>
        <source>there is no second tube, so this fire burns in the first.</source>
        <translation>non c&apos;è un secondo fornice, quindi questo incendio avviene nel primo.</translation>
    </message>
    <message>
        <source>{0} % of the expected deaths are of people more than {1} m from the fire. No test has followed smoke so far.</source>
        <translation>Il {0} % delle vittime attese è di persone a più di {1} m dall&apos;incendio. Nessuna prova ha seguito il fumo così lontano.</translation>
    </message>
    <message>
        <source>{0} % of the expected deaths come from fires in sections unlike those of the fire tests, which had {1} to {2} m², heights of {3} to {4} m and gradients of up to {5} %.</source>
        <translation>Il {0} % delle vittime attese viene da incendi in sezioni diverse da quelle delle prove, che avevano da {1} a {2} m², altezze da {3} a {4} m e pendenze fino al {5} %.</translation>
    </message>
    <message>
        <source>With supply or extraction the smoke is less certain: in full-scale tests, the temperature rise at head height was missed by about 45 %, to either side.</source>
        <translation>Con immissione o estrazione il fumo è meno certo: nelle prove al vero l&apos;aumento di temperatura ad altezza d&apos;uomo è stato mancato di circa il 45 %, in più o in meno.</translation>
    </message>
    <message>
        <source>This is the risk of a single tube, with traffic in both directions.</source>
        <translation>Questo è il rischio di un solo fornice, con traffico nei due sensi.</translation>
    </message>
    <message>
        <source>This is the risk of a single tube, with traffic in one direction. If the tunnel has a second, add it: most criteria are for the whole tunnel.</source>
        <translation>Questo è il rischio di un solo fornice, con traffico in un solo senso. Se la galleria ne ha un secondo, aggiungerlo: quasi tutti i criteri valgono per l&apos;intera galleria.</translation>
    </message>
    <message>
        <source>tube</source>
        <translation>fornice</translation>
    </message>
    <message>
        <source>first tube</source>
        <translation>primo fornice</translation>
    </message>
    <message>
        <source>second tube</source>
        <translation>secondo fornice</translation>
    </message>
    <message>
        <source>{0}, which is {1} m from portal A, is outside the tunnel (allowed: {2} to {3}).</source>
        <translation>{0}, che è a {1} m dal portale A, è fuori dalla galleria (ammesso: da {2} a {3}).</translation>
    </message>
    <message>
        <source>Alternating traffic in one lane</source>
        <translation>Senso unico alternato su una corsia</translation>
    </message>
    <message>
        <source>Convoys in one lane</source>
        <translation>Convogli su una corsia</translation>
    </message>
    <message>
        <source>Austrian tunnels and expressways, by the transport ministry&apos;s study of 2018</source>
        <translation>Gallerie e superstrade austriache, dallo studio del ministero dei trasporti del 2018</translation>
    </message>
    <message>
        <source>The work needs</source>
        <translation>I lavori richiedono</translation>
    </message>
    <message>
        <source>A whole tube</source>
        <translation>Un intero fornice</translation>
    </message>
    <message>
        <source>One lane</source>
        <translation>Una corsia</translation>
    </message>
    <message>
        <source>A tube, or a lane for longer</source>
        <translation>Un fornice, o una corsia per più tempo</translation>
    </message>
    <message>
        <source>With a lane, traffic passes beside the workers.</source>
        <translation>Con una corsia, il traffico passa accanto agli operai.</translation>
    </message>
    <message>
        <source>In</source>
        <translation>In</translation>
    </message>
    <message>
        <source>The tube under repair, if there are two.</source>
        <translation>Il fornice in riparazione, se ce ne sono due.</translation>
    </message>
    <message>
        <source>Without setting up.</source>
        <translation>Senza l&apos;allestimento.</translation>
    </message>
    <message>
        <source>From the date</source>
        <translation>Dal giorno</translation>
    </message>
    <message>
        <source>Such as 2027-03-01. Empty: next Monday.</source>
        <translation>Per esempio 2027-03-01. Vuoto: lunedì prossimo.</translation>
    </message>
    <message>
        <source>By the date</source>
        <translation>Entro il giorno</translation>
    </message>
    <message>
        <source>The last day of work. Empty: within the days below.</source>
        <translation>L&apos;ultimo giorno di lavoro. Vuoto: entro i giorni indicati sotto.</translation>
    </message>
    <message>
        <source>If no last day is given.</source>
        <translation>Se non è indicato l&apos;ultimo giorno.</translation>
    </message>
    <message>
        <source>Shortest useful shift</source>
        <translation>Turno utile più breve</translation>
    </message>
    <message>
        <source>With setting up. The last shift ends when the work is done.</source>
        <translation>Con l&apos;allestimento. L&apos;ultimo turno finisce al termine dei lavori.</translation>
    </message>
    <message>
        <source>Longest tolerable queue</source>
        <translation>Coda massima tollerabile</translation>
    </message>
    <message>
        <source>vehicles</source>
        <translation>veicoli</translation>
    </message>
    <message>
        <source>In one direction. 200 vehicles fill about 1.5 km of one lane.</source>
        <translation>In un senso. 200 veicoli occupano circa 1,5 km di una corsia.</translation>
    </message>
    <message>
        <source>Speed limit to be had</source>
        <translation>Limite di velocità disponibile</translation>
    </message>
    <message>
        <source>A fire crew can stand by</source>
        <translation>È disponibile una squadra antincendio</translation>
    </message>
    <message>
        <source>At the portals, during each shift.</source>
        <translation>Ai portali, durante ogni turno.</translation>
    </message>
    <message>
        <source>Queues can be held outside</source>
        <translation>Le code si possono tenere fuori</translation>
    </message>
    <message>
        <source>By signals before the portals.</source>
        <translation>Con semafori prima dei portali.</translation>
    </message>
    <message>
        <source>Lorries can be diverted</source>
        <translation>Gli autocarri si possono deviare</translation>
    </message>
    <message>
        <source>During each shift.</source>
        <translation>Durante ogni turno.</translation>
    </message>
    <message>
        <source>Convoys can be led</source>
        <translation>Si possono scortare convogli</translation>
    </message>
    <message>
        <source>Through a single two-way tube.</source>
        <translation>In un solo fornice bidirezionale.</translation>
    </message>
    <message>
        <source>All traffic can be diverted</source>
        <translation>Tutto il traffico si può deviare</translation>
    </message>
    <message>
        <source>Only if nothing else can be done</source>
        <translation>Solo se non c&apos;è altro modo</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Cost of a vehicle-hour</source>
        <translation>Costo di un veicolo-ora</translation>
    </message>
    <message>
        <source>Of delay, in the currency of the ALARP argument.</source>
        <translation>Di ritardo, nella valuta dell&apos;argomentazione ALARP.</translation>
    </message>
    <message>
        <source>Where either will do: the work done in an hour with one lane closed, against a closed tube.</source>
        <translation>Se vanno bene entrambe: il lavoro svolto in un&apos;ora con una corsia chiusa, rispetto a un fornice chiuso.</translation>
    </message>
    <message>
        <source>Your own, which stand beside those that are found.</source>
        <translation>I propri, che compaiono accanto a quelli trovati.</translation>
    </message>
    <message>
        <source>For a one-way project without a second tube. Left out: the same as in this tube.</source>
        <translation>Per un progetto monodirezionale senza secondo fornice. Se omesso: come in questo fornice.</translation>
    </message>
    <message>
        <source>Two-way tube</source>
        <translation>Fornice bidirezionale</translation>
    </message>
    <message>
        <source>Workers</source>
        <translation>Operai</translation>
    </message>
    <message>
        <source>Beside traffic</source>
        <translation>Accanto al traffico</translation>
    </message>
    <message>
        <source>All through a lane closure, and while any closure is set up.</source>
        <translation>Per tutta la chiusura di una corsia e durante l&apos;allestimento di ogni chiusura.</translation>
    </message>
    <message>
        <source>Struck and killed</source>
        <translation>Investiti e uccisi</translation>
    </message>
    <message>
        <source>per 10⁹ passes</source>
        <translation>per 10⁹ passaggi</translation>
    </message>
    <message>
        <source>Of one vehicle past one worker, at the usual speed.</source>
        <translation>Di un veicolo accanto a un operaio, alla velocità consueta.</translation>
    </message>
    <message>
        <source>Convoys</source>
        <translation>Convogli</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>Of the leading vehicle.</source>
        <translation>Del veicolo di testa.</translation>
    </message>
    <message>
        <source>Longest convoy</source>
        <translation>Convoglio più lungo</translation>
    </message>
    <message>
        <source>Others wait for the next.</source>
        <translation>Gli altri aspettano il successivo.</translation>
    </message>
    <message>
        <source>What has failed</source>
        <translation>Che cosa è guasto</translation>
    </message>
    <message>
        <source>The fans</source>
        <translation>I ventilatori</translation>
    </message>
    <message>
        <source>Fire detection</source>
        <translation>La rilevazione d&apos;incendio</translation>
    </message>
    <message>
        <source>The evacuation lighting</source>
        <translation>L&apos;illuminazione di evacuazione</translation>
    </message>
    <message>
        <source>All of it, in one tube. The speed limit, fire crew and diversion are the closure planner&apos;s.</source>
        <translation>Per intero, in un fornice. Limite di velocità, squadra antincendio e deviazione sono quelli del pianificatore delle chiusure.</translation>
    </message>
    <message>
        <source>If there are two.</source>
        <translation>Se ce ne sono due.</translation>
    </message>
    <message>
        <source>The exit nearest</source>
        <translation>L&apos;uscita più vicina a</translation>
    </message>
    <message>
        <source>If an exit has failed. Left out: the middle of the tunnel.</source>
        <translation>Se è guasta un&apos;uscita. Se omesso: il centro della galleria.</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Margine</translation>
    </message>
    <message>
        <source>The share of the tube&apos;s usual yearly fire risk that one outage may add.</source>
        <translation>La quota del consueto rischio annuo d&apos;incendio del fornice che un solo guasto può aggiungere.</translation>
    </message>
    <message>
        <source>A fire watch detects after</source>
        <translation>La sorveglianza rileva dopo</translation>
    </message>
    <message>
        <source>Staff who patrol the tube while its detection is out.</source>
        <translation>Personale che pattuglia il fornice mentre la rilevazione è fuori uso.</translation>
    </message>
    <message>
        <source>Along the tunnel. The file counts it from portal A.</source>
        <translation>Lungo la galleria. Nel file si conta dal portale A.</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Fornice</translation>
    </message>
    <message>
        <source>In which it burns, if there are two.</source>
        <translation>In cui avviene l&apos;incendio, se ce ne sono due.</translation>
    </message>
    <message>
        <source>Failed system</source>
        <translation>Sistema guasto</translation>
    </message>
    <message>
        <source>From B to A, as a share of the thrust from A to B. In a second tube the fans face the other way.</source>
        <translation>Da B ad A, come quota della spinta da A a B. In un secondo fornice i ventilatori sono rivolti nell&apos;altro senso.</translation>
    </message>
    <message>
        <source>A to B (second tube: B to A)</source>
        <translation>Da A a B (secondo fornice: da B ad A)</translation>
    </message>
    <message>
        <source>B to A (second tube: A to B)</source>
        <translation>Da B ad A (secondo fornice: da A a B)</translation>
    </message>
    <message>
        <source>The way the fans push the smoke. To suit the traffic: with free one-way traffic, the way that it runs; with people on both sides of the fire, slowly at first and the way the air already goes.</source>
        <translation>Il verso in cui i ventilatori spingono il fumo. Secondo il traffico: con traffico libero monodirezionale, nel suo verso; con persone ai due lati dell&apos;incendio, dapprima piano e nel verso in cui l&apos;aria già si muove.</translation>
    </message>
    <message>
        <source>Doors to a place of safety. With a second tube they are cross-passages, and belong to both.</source>
        <translation>Porte verso un luogo sicuro. Con un secondo fornice sono by-pass, comuni a entrambi.</translation>
    </message>
    <message>
        <source>Chainage of portal A</source>
        <translation>Progressiva del portale A</translation>
    </message>
    <message>
        <source>On the drawing, such as 12+450. Rulers, fields, tables and reports count from it; the file does not.</source>
        <translation>Quella del disegno, per esempio 12+450. Righelli, campi, tabelle e relazioni contano da essa; il file no.</translation>
    </message>
    <message>
        <source>Chainage falls towards B</source>
        <translation>La progressiva decresce verso B</translation>
    </message>
    <message>
        <source>The drawing counts the other way. Gradients and directions stay those from A to B.</source>
        <translation>Il disegno conta nell&apos;altro verso. Pendenze e direzioni restano quelle da A a B.</translation>
    </message>
    <message>
        <source>Hold the initial draught</source>
        <translation>Mantieni il tiraggio iniziale</translation>
    </message>
    <message>
        <source>For a fire that starts at a stated air speed with no fan running: takes that speed for a natural draught, and keeps up the portal pressure that would drive it.</source>
        <translation>Per un incendio che inizia con una data velocità dell&apos;aria e ventilatori fermi: la considera un tiraggio naturale e mantiene la pressione ai portali che lo produrrebbe.</translation>
    </message>
    <message>
        <source>Left out: a single tube. Empty: a like tube beside it, with its traffic and fans the other way. It can hold changes to tunnel, ventilation, traffic and safety, written as an option&apos;s are.</source>
        <translation>Se omesso: un solo fornice. Vuoto: un fornice uguale accanto, con traffico e ventilatori nell&apos;altro senso. Può contenere modifiche a &quot;tunnel&quot;, &quot;ventilation&quot;, &quot;traffic&quot; e &quot;safety&quot;, scritte come quelle di un&apos;opzione.</translation>
    </message>
    <message>
        <source>Room for</source>
        <translation>Capienza</translation>
    </message>
    <message>
        <source>Until the other tube is closed and its last vehicle has left. Others wait at the door.</source>
        <translation>Finché l&apos;altro fornice non è chiuso e il suo ultimo veicolo non è uscito. Gli altri aspettano alla porta.</translation>
    </message>
    <message>
        <source>Chance that the other tube is closed</source>
        <translation>Probabilità che l&apos;altro fornice venga chiuso</translation>
    </message>
    <message>
        <source>Together with the burning one.</source>
        <translation>Insieme a quello dell&apos;incendio.</translation>
    </message>
    <message>
        <source>Otherwise it is closed after</source>
        <translation>Altrimenti viene chiuso dopo</translation>
    </message>
    <message>
        <source>From detection, by the police or the crews.</source>
        <translation>Dalla rilevazione, a opera della polizia o dei soccorritori.</translation>
    </message>
    <message>
        <source>Chance of overpressure</source>
        <translation>Probabilità della sovrappressione</translation>
    </message>
    <message>
        <source>Rarvw Bijlage 4, art. 11.3: Dutch ventilation fails on under 0.02 of demands</source>
        <translation>Rarvw Bijlage 4, art. 11.3: la ventilazione olandese manca in meno di 0,02 delle richieste</translation>
    </message>
    <message>
        <source>That the passage is kept at a higher pressure than the burning tube. It also fails with the fan control.</source>
        <translation>Che il by-pass sia tenuto a pressione più alta del fornice dell&apos;incendio. Manca anche insieme al controllo dei ventilatori.</translation>
    </message>
    <message>
        <source>Time to cross</source>
        <translation>Tempo di attraversamento</translation>
    </message>
    <message>
        <source>Without overpressure, people breathe the air at the door for this much longer.</source>
        <translation>Senza sovrappressione, le persone respirano l&apos;aria della porta per questo tempo in più.</translation>
    </message>
    <message>
        <source>Cross-passages</source>
        <translation>By-pass</translation>
    </message>
    <message>
        <source>With a second tube, the exits lead into it.</source>
        <translation>Con un secondo fornice, le uscite portano in esso.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a date. Write the year, month and day, as in 2027-03-01.</source>
        <translation>&quot;{0}&quot; non è una data. Scrivere anno, mese e giorno, come in 2027-03-01.</translation>
    </message>
    <message>
        <source>in the second tube, {0}</source>
        <translation>nel secondo fornice, {0}</translation>
    </message>
    <message>
        <source>Only deaths in the tunnel count as a benefit: not injuries, damage, closure, or risk moved to other roads. The shipped costs are placeholders.</source>
        <translation>Come beneficio contano solo le vittime in galleria: non i feriti, i danni, la chiusura o il rischio spostato su altre strade. I costi predefiniti sono segnaposto.</translation>
    </message>
    <message>
        <source>The exits are cross-passages, and each tube gets the pairs of fans.</source>
        <translation>Le uscite sono by-pass, e ogni fornice riceve le coppie di ventilatori.</translation>
    </message>
    <message>
        <source>{0} is not possible: {1}.</source>
        <translation>{0} non è possibile: {1}.</translation>
    </message>
    <message>
        <source>{0} is not possible: in {1} days it does only {2} of the {3} hours of work.</source>
        <translation>{0} non è possibile: in {1} giorni svolge solo {2} delle {3} ore di lavoro.</translation>
    </message>
    <message>
        <source>Unworkable: the tube stays open</source>
        <translation>Impraticabile: il fornice resta aperto</translation>
    </message>
    <message>
        <source>Unworkable: the queue is too long</source>
        <translation>Impraticabile: la coda è troppo lunga</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Per confronto</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Proprio</translation>
    </message>
    <message>
        <source>the tube</source>
        <translation>il fornice</translation>
    </message>
    <message>
        <source>the first tube</source>
        <translation>il primo fornice</translation>
    </message>
    <message>
        <source>the second tube</source>
        <translation>il secondo fornice</translation>
    </message>
    <message>
        <source>Close {0} {1}. Traffic: {2}.</source>
        <translation>Chiudere {0}: {1}. Traffico: {2}.</translation>
    </message>
    <message>
        <source>one lane of {0}</source>
        <translation>una corsia ({0})</translation>
    </message>
    <message>
        <source>The work starts on {0} and ends on {1}. Shifts: {2}.</source>
        <translation>I lavori iniziano {0} e finiscono {1}. Turni: {2}.</translation>
    </message>
    <message>
        <source>{0} Traffic loses {1} vehicle-hours, worth {2} {3}.</source>
        <translation>{0} Il traffico perde {1} veicoli-ora, pari a {2} {3}.</translation>
    </message>
    <message>
        <source>No queue forms.</source>
        <translation>Non si formano code.</translation>
    </message>
    <message>
        <source>The longest queue is {0} vehicles.</source>
        <translation>La coda più lunga è di {0} veicoli.</translation>
    </message>
    <message>
        <source>It is the safest of the workable plans. The expected deaths in its hours are {0}, against {1} in normal use; both are good to about {2} %.</source>
        <translation>È il più sicuro dei piani praticabili. Le vittime attese nelle sue ore sono {0}, contro {1} in esercizio normale; entrambi i valori sono incerti di circa il {2} %.</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Consigliato</translation>
    </message>
    <message>
        <source>{0}: {1}. It ends on {2}, with {3} and {4} vehicle-hours of delay.</source>
        <translation>{0}: {1}. Finisce {2}, con {3} e {4} veicoli-ora di ritardo.</translation>
    </message>
    <message>
        <source>about the same risk</source>
        <translation>circa lo stesso rischio</translation>
    </message>
    <message>
        <source>{0} times the risk</source>
        <translation>{0} volte il rischio</translation>
    </message>
    <message>
        <source>Least delay</source>
        <translation>Ritardo minimo</translation>
    </message>
    <message>
        <source>Quickest</source>
        <translation>Il più rapido</translation>
    </message>
    <message>
        <source>No plan can do the work: {0}, and traffic may not be diverted. Allow a diversion.</source>
        <translation>Nessun piano permette i lavori: {0}, e il traffico non può essere deviato. Consentire una deviazione.</translation>
    </message>
    <message>
        <source>No plan keeps the queue within {0} vehicles. The shortest that can be had is {1}, with this plan: {2}.</source>
        <translation>Nessun piano tiene la coda entro {0} veicoli. La più breve possibile è di {1}, con questo piano: {2}.</translation>
    </message>
    <message>
        <source>No plan can do the work in {0} days. Even round the clock, only {1} of the {2} hours get done. Allow more days.</source>
        <translation>Nessun piano completa i lavori in {0} giorni. Anche senza interruzioni si svolgono solo {1} delle {2} ore. Consentire più giorni.</translation>
    </message>
    <message>
        <source>Check the diversion: at {0} km it is shorter than the tunnel. It has been taken to be {1} km, which surely flatters it. Enter its real length under Roads.</source>
        <translation>Controllare la deviazione: con {0} km è più corta della galleria. È stata presa di {1} km, il che di certo la favorisce. Inserire la lunghezza reale in Strade.</translation>
    </message>
    <message>
        <source>If the work can be done beside traffic, say that it needs one lane: alternating traffic and convoys then keep the tunnel open.</source>
        <translation>Se i lavori si possono svolgere accanto al traffico, indicare che serve una corsia: senso unico alternato e convogli tengono allora aperta la galleria.</translation>
    </message>
    <message>
        <source>{0} plans were tried: every choice of weekdays, starting hour and length of shift, with each way to run the traffic.</source>
        <translation>Sono stati provati {0} piani: ogni scelta di giorni, ora d&apos;inizio e durata del turno, con ogni modo di gestire il traffico.</translation>
    </message>
    <message>
        <source>A plan can come out safer than normal use, because slower traffic kills fewer. That earns it no credit: plans are ranked by all the deaths in their closed hours.</source>
        <translation>Un piano può risultare più sicuro dell&apos;esercizio normale, perché il traffico più lento fa meno vittime. Ciò non lo premia: i piani sono ordinati secondo tutte le vittime nelle loro ore di chiusura.</translation>
    </message>
    <message>
        <source>The collision rates are Austria&apos;s, and the rate for workers is assumed. Use your own road&apos;s: they can decide the ranking.</source>
        <translation>I tassi di collisione sono quelli austriaci e quello degli operai è ipotizzato. Usare quelli della propria strada: possono decidere la graduatoria.</translation>
    </message>
    <message>
        <source>Every week is taken to be alike, without holidays. Nobody changes their journey to avoid a queue, nobody runs into the back of one, and the workers get out of any fire.</source>
        <translation>Tutte le settimane sono considerate uguali, senza festività. Nessuno cambia viaggio per evitare una coda, nessuno la tampona e gli operai sfuggono a ogni incendio.</translation>
    </message>
    <message>
        <source>{0} comes before the first day, {1}.</source>
        <translation>{0} precede il primo giorno, {1}.</translation>
    </message>
    <message>
        <source>the project has no second tube.</source>
        <translation>il progetto non ha un secondo fornice.</translation>
    </message>
    <message>
        <source>the planner needs two one-way tubes, or a single two-way tube.</source>
        <translation>il pianificatore richiede due fornici monodirezionali o un solo fornice bidirezionale.</translation>
    </message>
    <message>
        <source>The project has one tube with one-way traffic, so a like tube is taken to lie beside it. Add the second tube if it differs.</source>
        <translation>Il progetto ha un solo fornice monodirezionale, quindi se ne suppone uno uguale accanto. Aggiungere il secondo fornice se è diverso.</translation>
    </message>
    <message>
        <source>the tube has no fans that run in a fire.</source>
        <translation>il fornice non ha ventilatori che funzionino in un incendio.</translation>
    </message>
    <message>
        <source>Without its fans</source>
        <translation>Senza i ventilatori</translation>
    </message>
    <message>
        <source>the tube has no system that detects a fire.</source>
        <translation>il fornice non ha sistemi che rilevino un incendio.</translation>
    </message>
    <message>
        <source>Without its detection</source>
        <translation>Senza la rilevazione</translation>
    </message>
    <message>
        <source>the tube has no evacuation lighting among its safety systems.</source>
        <translation>tra i sistemi di sicurezza del fornice non c&apos;è l&apos;illuminazione di evacuazione.</translation>
    </message>
    <message>
        <source>Without its evacuation lighting</source>
        <translation>Senza l&apos;illuminazione di evacuazione</translation>
    </message>
    <message>
        <source>the tube has no open exit.</source>
        <translation>il fornice non ha uscite aperte.</translation>
    </message>
    <message>
        <source>Without the exit at {0}</source>
        <translation>Senza l&apos;uscita a {0}</translation>
    </message>
    <message>
        <source>No measure</source>
        <translation>Nessuna misura</translation>
    </message>
    <message>
        <source>A fire watch</source>
        <translation>Sorveglianza antincendio</translation>
    </message>
    <message>
        <source>A fire crew at the portals</source>
        <translation>Una squadra antincendio ai portali</translation>
    </message>
    <message>
        <source>A speed limit of {0} km/h</source>
        <translation>Un limite di velocità di {0} km/h</translation>
    </message>
    <message>
        <source>Lorries diverted</source>
        <translation>Autocarri deviati</translation>
    </message>
    <message>
        <source>All of these measures</source>
        <translation>Tutte queste misure</translation>
    </message>
    <message>
        <source>{0} hours</source>
        <translation>{0} ore</translation>
    </message>
    <message>
        <source>{0} days</source>
        <translation>{0} giorni</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>Come di consueto</translation>
    </message>
    <message>
        <source>With the failure</source>
        <translation>Con il guasto</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Errore standard</translation>
    </message>
    <message>
        <source>Fire risk by hour of the week, with the failure</source>
        <translation>Rischio d&apos;incendio per ora della settimana, con il guasto</translation>
    </message>
    <message>
        <source>Fire risk by hour of the week, as usual</source>
        <translation>Rischio d&apos;incendio per ora della settimana, come di consueto</translation>
    </message>
    <message>
        <source>{0}, the tube&apos;s fire risk in an average hour is {1} times the usual (95 % interval: {2} to {3}).</source>
        <translation>{0}, il rischio d&apos;incendio del fornice in un&apos;ora media è {1} volte quello consueto (intervallo al 95 %: da {2} a {3}).</translation>
    </message>
    <message>
        <source>That is within a tenth of normal, or below it. The model sees no need for a measure; your own operating rules may.</source>
        <translation>È entro un decimo del normale, o inferiore. Il modello non vede la necessità di misure; le proprie regole di esercizio potrebbero.</translation>
    </message>
    <message>
        <source>With no measure, the tube may stay open for {0}. By then the failure may have added the allowance, {1} % of a usual year&apos;s fire risk.</source>
        <translation>Senza misure il fornice può restare aperto per {0}. A quel punto il guasto può aver aggiunto il margine, il {1} % del rischio d&apos;incendio di un anno normale.</translation>
    </message>
    <message>
        <source>{0}: the fire risk is back to normal, at {1} times the usual.</source>
        <translation>{0}: il rischio d&apos;incendio torna normale, a {1} volte quello consueto.</translation>
    </message>
    <message>
        <source>Measures while the system is out</source>
        <translation>Misure mentre il sistema è fuori uso</translation>
    </message>
    <message>
        <source>Fire risk, times the usual</source>
        <translation>Rischio d&apos;incendio, volte il consueto</translation>
    </message>
    <message>
        <source>Hours until the allowance is used</source>
        <translation>Ore fino a esaurire il margine</translation>
    </message>
    <message>
        <source>Added deaths a day: in fires</source>
        <translation>Vittime in più al giorno: negli incendi</translation>
    </message>
    <message>
        <source>in collisions</source>
        <translation>nelle collisioni</translation>
    </message>
    <message>
        <source>Delay a day, vehicle-hours</source>
        <translation>Ritardo al giorno, veicoli-ora</translation>
    </message>
    <message>
        <source>Fire risk while the system is out</source>
        <translation>Rischio d&apos;incendio mentre il sistema è fuori uso</translation>
    </message>
    <message>
        <source>Times the usual</source>
        <translation>Volte il consueto</translation>
    </message>
    <message>
        <source>Nobody died in the {0} samples of normal use, so there is nothing to compare with. Give the studies more samples.</source>
        <translation>Nessuno è morto nei {0} campioni di esercizio normale, quindi manca un termine di confronto. Dare più campioni agli studi.</translation>
    </message>
    <message>
        <source>The time allowed is worked out from the upper end of the interval. The allowance is assumed: set it by your own operating rules.</source>
        <translation>Il tempo consentito è calcolato dall&apos;estremo superiore dell&apos;intervallo. Il margine è ipotizzato: fissarlo secondo le proprie regole di esercizio.</translation>
    </message>
    <message>
        <source>Only this tube is assessed. A diversion adds deaths on the open road, which the table shows; what darkness adds to collisions is not counted.</source>
        <translation>È valutato solo questo fornice. Una deviazione aggiunge vittime sulla strada all&apos;aperto, che la tabella mostra; l&apos;effetto del buio sulle collisioni non è contato.</translation>
    </message>
    <message>
        <source>The recommended schedule</source>
        <translation>Il programma consigliato</translation>
    </message>
    <message>
        <source>Closed hours</source>
        <translation>Ore di chiusura</translation>
    </message>
    <message>
        <source>Week from</source>
        <translation>Settimana dal</translation>
    </message>
    <message>
        <source>Plans, with the expected deaths in their closed hours</source>
        <translation>Piani, con le vittime attese nelle loro ore di chiusura</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Esito</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Ultimo giorno</translation>
    </message>
    <message>
        <source>Its cost, {0}</source>
        <translation>Il suo costo, {0}</translation>
    </message>
    <message>
        <source>Deaths with the works</source>
        <translation>Vittime con i lavori</translation>
    </message>
    <message>
        <source>Deaths in normal use</source>
        <translation>Vittime in esercizio normale</translation>
    </message>
    <message>
        <source>Of workers</source>
        <translation>Tra gli operai</translation>
    </message>
    <message>
        <source>Lane closed</source>
        <translation>Corsia chiusa</translation>
    </message>
    <message>
        <source>Tube closed</source>
        <translation>Fornice chiuso</translation>
    </message>
    <message>
        <source>The recommended shifts</source>
        <translation>I turni consigliati</translation>
    </message>
    <message>
        <source>Ends on</source>
        <translation>Finisce il</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>ogni giorno</translation>
    </message>
    <message>
        <source>{0} and {1}</source>
        <translation>{0} e {1}</translation>
    </message>
    <message>
        <source>Alternating traffic</source>
        <translation>Senso unico alternato</translation>
    </message>
    <message>
        <source>{0} at {1} km/h</source>
        <translation>{0} a {1} km/h</translation>
    </message>
    <message>
        <source>{0}, no lorries</source>
        <translation>{0}, senza autocarri</translation>
    </message>
    <message>
        <source>{0}, a fire crew</source>
        <translation>{0}, una squadra antincendio</translation>
    </message>
    <message>
        <source>{0}, any queue held outside</source>
        <translation>{0}, eventuali code tenute fuori</translation>
    </message>
    <message>
        <source>{0} from {1}, round the clock</source>
        <translation>{0} dalle {1}, senza interruzione</translation>
    </message>
    <message>
        <source>{0} from {1} to {2}</source>
        <translation>{0} dalle {1} alle {2}</translation>
    </message>
    <message>
        <source>the tunnel has no other tube</source>
        <translation>la galleria non ha un altro fornice</translation>
    </message>
    <message>
        <source>the other tube has only one lane</source>
        <translation>l&apos;altro fornice ha una sola corsia</translation>
    </message>
    <message>
        <source>it would leave no lane for the traffic</source>
        <translation>non resterebbe alcuna corsia per il traffico</translation>
    </message>
    <message>
        <source>taking turns is for a single two-way tube</source>
        <translation>il transito a turno è per un solo fornice bidirezionale</translation>
    </message>
    <message>
        <source>Risk by hour of the week: {0}</source>
        <translation>Rischio per ora della settimana: {0}</translation>
    </message>
    <message>
        <source>Best single windows of {0} hours</source>
        <translation>Le migliori finestre singole di {0} ore</translation>
    </message>
    <message>
        <source>like the first</source>
        <translation>come il primo</translation>
    </message>
    <message>
        <source>one of the two has the traffic of both directions, and the other of one</source>
        <translation>uno dei due ha il traffico di entrambi i sensi e l&apos;altro di uno solo</translation>
    </message>
    <message>
        <source>{0}, the worse of the two: {1}</source>
        <translation>{0}, il peggiore dei due: {1}</translation>
    </message>
    <message>
        <source>Fires between {0} and {1}, a fifth of the tunnel, carry {2} %.</source>
        <translation>Gli incendi tra {0} e {1}, un quinto della galleria, ne portano il {2} %.</translation>
    </message>
    <message>
        <source>The first tube carries {0} % of the risk, and the second {1} %.</source>
        <translation>Il primo fornice porta il {0} % del rischio e il secondo il {1} %.</translation>
    </message>
    <message>
        <source>How and when to close a tube or a lane for works</source>
        <translation>Come e quando chiudere un fornice o una corsia per lavori</translation>
    </message>
    <message>
        <source>What a failure does to the risk, which measures make up for it, and how long the tube may stay open</source>
        <translation>Che effetto ha un guasto sul rischio, quali misure lo compensano e per quanto il fornice può restare aperto</translation>
    </message>
    <message>
        <source>After Haddad and Harun (2023), Fire 6(2):65. The base design has both tubes, and is assessed by the best estimate. The options have one tube, as the paper does. Four are the ventilation strategies of its Table 7, by its own method: alternatives, never to be summed. The last is by Monte Carlo.</source>
        <translation>Da Haddad e Harun (2023), Fire 6(2):65. Il progetto di base ha entrambi i fornici ed è valutato con la stima realistica. Le opzioni hanno un solo fornice, come l&apos;articolo. Quattro sono le strategie di ventilazione della sua Tabella 7, con il suo metodo: alternative, da non sommare mai. L&apos;ultima è con Monte Carlo.</translation>
    </message>
    <message>
        <source>Italian motorway tunnel in contraflow</source>
        <translation>Galleria autostradale italiana a doppio senso</translation>
    </message>
    <message>
        <source>After Caliendo, Russo and Genovese (2021), Appl. Sci. 11:3198. The base design is normal use of both tubes in the six peak hours of the day, by the best estimate. Each option has one tube; the first four are by the paper&apos;s method. Each design holds the risk of its own hours only. People on both sides of the fire are counted; the paper counts the portal B side.</source>
        <translation>Da Caliendo, Russo e Genovese (2021), Appl. Sci. 11:3198. Il progetto di base è l&apos;esercizio normale dei due fornici nelle sei ore di punta, con la stima realistica. Ogni opzione ha un solo fornice; le prime quattro usano il metodo dell&apos;articolo. Ogni progetto contiene solo il rischio delle proprie ore. Si contano le persone ai due lati dell&apos;incendio; l&apos;articolo conta il lato del portale B.</translation>
    </message>
    <message>
        <source>On the A27, after Khaksari and Harun (2023), GJSFR-I 23(1). The base design has both tubes, starts its fans a minute after detection, and is assessed by the best estimate. The options have the eastbound tube alone, by the paper&apos;s method: the base design, and the five strategies of its Table 1.</source>
        <translation>Sulla A27, da Khaksari e Harun (2023), GJSFR-I 23(1). Il progetto di base ha entrambi i fornici, avvia i ventilatori un minuto dopo la rilevazione ed è valutato con la stima realistica. Le opzioni hanno il solo fornice verso est, con il metodo dell&apos;articolo: il progetto di base e le cinque strategie della sua Tabella 1.</translation>
    </message>
    <message>
        <source>the scenario &quot;{0}&quot; is a release of dangerous goods, and only a fire can be run in FDS.</source>
        <translation>lo scenario &quot;{0}&quot; è un rilascio di merci pericolose, e in FDS si può eseguire solo un incendio.</translation>
    </message>
    <message>
        <source>a released gas or an explosion cannot be exported to FDS; only a fire can.</source>
        <translation>un gas rilasciato o un&apos;esplosione non si possono esportare in FDS; solo un incendio.</translation>
    </message>
    <message>
        <source>give the number of accidents, of deaths or of fires in those years.</source>
        <translation>indicare il numero di incidenti, di vittime o di incendi in quegli anni.</translation>
    </message>
    <message>
        <source>{0}: {1} in {2} years, where {3} were expected. Their rate is multiplied by {4}.</source>
        <translation>{0}: {1} in {2} anni, contro {3} attesi. Il loro tasso è moltiplicato per {4}.</translation>
    </message>
    <message>
        <source>Accidents with an injury</source>
        <translation>Incidenti con feriti</translation>
    </message>
    <message>
        <source>the ANAS tree has only the fires after accidents, so a count of fires cannot update it.</source>
        <translation>l&apos;albero ANAS ha solo gli incendi dopo incidenti, quindi un conteggio di incendi non può aggiornarlo.</translation>
    </message>
    <message>
        <source>Perry&apos;s Handbook; probits of the Purple Book; flammable limits recalled</source>
        <translation>Manuale di Perry; probit del Purple Book; limiti di infiammabilità a memoria</translation>
    </message>
    <message>
        <source>Handbook values</source>
        <translation>Valori da manuale</translation>
    </message>
    <message>
        <source>Petrol</source>
        <translation>Benzina</translation>
    </message>
    <message>
        <source>Propane</source>
        <translation>Propano</translation>
    </message>
    <message>
        <source>Chlorine</source>
        <translation>Cloro</translation>
    </message>
    <message>
        <source>Ammonia</source>
        <translation>Ammoniaca</translation>
    </message>
    <message>
        <source>Acrolein</source>
        <translation>Acroleina</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Idrogeno</translation>
    </message>
    <message>
        <source>Methane</source>
        <translation>Metano</translation>
    </message>
    <message>
        <source>Load of DG-QRAM; leaks of the Purple Book; Eurostat&apos;s share of all flammable liquids, which are all taken to be petrol</source>
        <translation>Carico di DG-QRAM; perdite del Purple Book; quota Eurostat di tutti i liquidi infiammabili, considerati tutti benzina</translation>
    </message>
    <message>
        <source>The share. The load is DG-QRAM&apos;s and the leaks the Purple Book&apos;s, recalled</source>
        <translation>La quota. Il carico è di DG-QRAM e le perdite del Purple Book, a memoria</translation>
    </message>
    <message>
        <source>One tank of a car</source>
        <translation>Un serbatoio di un&apos;auto</translation>
    </message>
    <message>
        <source>Petrol tanker</source>
        <translation>Autocisterna di benzina</translation>
    </message>
    <message>
        <source>LPG cylinders</source>
        <translation>Bombole di GPL</translation>
    </message>
    <message>
        <source>LPG tanker</source>
        <translation>Autocisterna di GPL</translation>
    </message>
    <message>
        <source>Chlorine tanker</source>
        <translation>Autocisterna di cloro</translation>
    </message>
    <message>
        <source>Ammonia tanker</source>
        <translation>Autocisterna di ammoniaca</translation>
    </message>
    <message>
        <source>Acrolein tanker</source>
        <translation>Autocisterna di acroleina</translation>
    </message>
    <message>
        <source>Acrolein cylinders</source>
        <translation>Bombole di acroleina</translation>
    </message>
    <message>
        <source>Carbon dioxide tanker</source>
        <translation>Autocisterna di anidride carbonica</translation>
    </message>
    <message>
        <source>Hydrogen vehicle</source>
        <translation>Veicolo a idrogeno</translation>
    </message>
    <message>
        <source>Natural gas vehicle</source>
        <translation>Veicolo a metano</translation>
    </message>
    <message>
        <source>DG-QRAM&apos;s scenario; chance in a leak after the Purple Book; in a fire, assumed</source>
        <translation>Scenario di DG-QRAM; probabilità in una perdita secondo il Purple Book; in un incendio, ipotizzata</translation>
    </message>
    <message>
        <source>The relief valve fails</source>
        <translation>La valvola di sicurezza non funziona</translation>
    </message>
    <message>
        <source>Petrol pool fire</source>
        <translation>Incendio di pozza di benzina</translation>
    </message>
    <message>
        <source>Petrol vapour explosion</source>
        <translation>Esplosione di vapori di benzina</translation>
    </message>
    <message>
        <source>BLEVE of an LPG cylinder</source>
        <translation>BLEVE di una bombola di GPL</translation>
    </message>
    <message>
        <source>BLEVE of an LPG tank</source>
        <translation>BLEVE di una cisterna di GPL</translation>
    </message>
    <message>
        <source>LPG cloud explosion</source>
        <translation>Esplosione di una nube di GPL</translation>
    </message>
    <message>
        <source>LPG torch fire</source>
        <translation>Getto incendiato di GPL</translation>
    </message>
    <message>
        <source>Chlorine release</source>
        <translation>Rilascio di cloro</translation>
    </message>
    <message>
        <source>Ammonia release</source>
        <translation>Rilascio di ammoniaca</translation>
    </message>
    <message>
        <source>Acrolein spill from a tank</source>
        <translation>Sversamento di acroleina da una cisterna</translation>
    </message>
    <message>
        <source>Acrolein leak from a cylinder</source>
        <translation>Perdita di acroleina da una bombola</translation>
    </message>
    <message>
        <source>BLEVE of carbon dioxide</source>
        <translation>BLEVE di anidride carbonica</translation>
    </message>
    <message>
        <source>Rupture of a hydrogen tank</source>
        <translation>Scoppio di un serbatoio di idrogeno</translation>
    </message>
    <message>
        <source>Rupture of a natural gas tank</source>
        <translation>Scoppio di un serbatoio di metano</translation>
    </message>
    <message>
        <source>category A bars nothing, so the hours have no effect.</source>
        <translation>la categoria A non vieta nulla, quindi le ore non hanno effetto.</translation>
    </message>
    <message>
        <source>Dangerous goods are assessed after the fires, and are not yet in this result.</source>
        <translation>Le merci pericolose sono valutate dopo gli incendi e non sono ancora in questo risultato.</translation>
    </message>
    <message>
        <source>The rates and loads of dangerous goods are recalled or assumed, and their blasts, pools and gases have met no measurement. Tankers&apos; fires are counted with them.</source>
        <translation>Tassi e carichi delle merci pericolose sono citati a memoria o ipotizzati, e le loro esplosioni, pozze e nubi non sono state confrontate con misure. Gli incendi delle autocisterne sono contati con esse.</translation>
    </message>
    <message>
        <source>releases</source>
        <translation>rilasci</translation>
    </message>
    <message>
        <source>with dangerous goods</source>
        <translation>con le merci pericolose</translation>
    </message>
    <message>
        <source>Dangerous goods</source>
        <translation>Merci pericolose</translation>
    </message>
    <message>
        <source>collisions</source>
        <translation>collisioni</translation>
    </message>
    <message>
        <source>dangerous goods</source>
        <translation>merci pericolose</translation>
    </message>
    <message>
        <source>nothing that is assessed</source>
        <translation>nulla di ciò che è valutato</translation>
    </message>
    <message>
        <source>all three hazards</source>
        <translation>tutti e tre i pericoli</translation>
    </message>
    <message>
        <source>at least one of these numbers must be above 0.</source>
        <translation>almeno uno di questi numeri deve essere maggiore di 0.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; has no probit, so it is not toxic.</source>
        <translation>&quot;{0}&quot; non ha un probit, quindi non è tossica.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; has no heat of combustion, so it does not burn.</source>
        <translation>&quot;{0}&quot; non ha potere calorifico, quindi non brucia.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is a liquid, and this needs a gas.</source>
        <translation>&quot;{0}&quot; è un liquido, e qui serve un gas.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is a gas, and this needs a liquid.</source>
        <translation>&quot;{0}&quot; è un gas, e qui serve un liquido.</translation>
    </message>
    <message>
        <source>a cloud of gas beside a fire is not modelled (allowed: 0).</source>
        <translation>una nube di gas accanto a un incendio non è modellata (ammesso: 0).</translation>
    </message>
    <message>
        <source>the chances of the releases of &quot;{0}&quot; sum to {1}; they cannot be above 1.</source>
        <translation>le probabilità dei rilasci di &quot;{0}&quot; sommano a {1}; non possono superare 1.</translation>
    </message>
    <message>
        <source>the shares of the loads sum to {0}; they cannot be above 1.</source>
        <translation>le quote dei carichi sommano a {0}; non possono superare 1.</translation>
    </message>
    <message>
        <source>{0} is too small (allowed: 0, or {1} and more).</source>
        <translation>{0} è troppo piccolo (ammesso: 0, oppure {1} e oltre).</translation>
    </message>
    <message>
        <source>Deaths in collisions at the usual speed. Left as shipped, they follow the project&apos;s collisions under Other hazards.</source>
        <translation>Vittime di collisioni alla velocità consueta. Se lasciate al valore predefinito, seguono le collisioni del progetto in Altri pericoli.</translation>
    </message>
    <message>
        <source>Deaths in collisions on the open road.</source>
        <translation>Vittime di collisioni sulla strada all&apos;aperto.</translation>
    </message>
    <message>
        <source>Deaths go with this power of the speed. Left as shipped, that of the project&apos;s collisions counts.</source>
        <translation>Le vittime variano con questa potenza della velocità. Se lasciata al valore predefinito, vale quella delle collisioni del progetto.</translation>
    </message>
    <message>
        <source>Austrian tunnels of 500 m or more, 2006-17; the deaths are good to about 45 %</source>
        <translation>Gallerie austriache di almeno 500 m, 2006-17; le vittime sono incerte di circa il 45 %</translation>
    </message>
    <message>
        <source>Accidents</source>
        <translation>Incidenti</translation>
    </message>
    <message>
        <source>With an injury.</source>
        <translation>Con feriti.</translation>
    </message>
    <message>
        <source>Casualties</source>
        <translation>Feriti e morti</translation>
    </message>
    <message>
        <source>Injured or killed.</source>
        <translation>Persone ferite o uccise.</translation>
    </message>
    <message>
        <source>Other than by fire.</source>
        <translation>Non per incendio.</translation>
    </message>
    <message>
        <source>Crashes by their deaths</source>
        <translation>Incidenti per numero di vittime</translation>
    </message>
    <message>
        <source>US roads, FARS 2013-15: interstates stand for one-way tubes, head-on crashes for two-way ones</source>
        <translation>Strade USA, FARS 2013-15: le interstatali stanno per i fornici monodirezionali, gli scontri frontali per i bidirezionali</translation>
    </message>
    <message>
        <source>Relative numbers with 1, 2, 3 and more deaths.</source>
        <translation>Numeri relativi con 1, 2, 3 e più vittime.</translation>
    </message>
    <message>
        <source>Of a tube in which the rates hold as they are.</source>
        <translation>Di un fornice in cui i tassi valgono così come sono.</translation>
    </message>
    <message>
        <source>Salvisberg et al. (2004), bfu report 51, as that report applies its own results</source>
        <translation>Salvisberg et al. (2004), rapporto bfu 51, come il rapporto stesso applica i propri risultati</translation>
    </message>
    <message>
        <source>The rate goes with this power of it.</source>
        <translation>Il tasso varia con questa sua potenza.</translation>
    </message>
    <message>
        <source>They make short tubes worse for each km. Empty: none.</source>
        <translation>Rendono i fornici corti peggiori per ogni km. Vuoto: nessuna.</translation>
    </message>
    <message>
        <source>From the nearer portal</source>
        <translation>Dal portale più vicino</translation>
    </message>
    <message>
        <source>Amundsen, Melvaer and Ranes (1997), abstract</source>
        <translation>Amundsen, Melvaer e Ranes (1997), sommario</translation>
    </message>
    <message>
        <source>This tunnel&apos;s factor</source>
        <translation>Fattore di questa galleria</translation>
    </message>
    <message>
        <source>On all three rates. Importing the tunnel&apos;s own record sets it.</source>
        <translation>Su tutti e tre i tassi. Lo imposta l&apos;importazione dello storico della galleria.</translation>
    </message>
    <message>
        <source>Its factor on deaths</source>
        <translation>Il suo fattore sulle vittime</translation>
    </message>
    <message>
        <source>A further one, from the same record.</source>
        <translation>Un ulteriore fattore, dallo stesso storico.</translation>
    </message>
    <message>
        <source>Usual length</source>
        <translation>Lunghezza tipica</translation>
    </message>
    <message>
        <source>Usual traffic</source>
        <translation>Traffico tipico</translation>
    </message>
    <message>
        <source>Usual heavy share</source>
        <translation>Quota tipica di pesanti</translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation>Velocità tipica</translation>
    </message>
    <message>
        <source>Traffic, on accidents</source>
        <translation>Traffico, sugli incidenti</translation>
    </message>
    <message>
        <source>Traffic, on casualties and deaths</source>
        <translation>Traffico, su feriti e vittime</translation>
    </message>
    <message>
        <source>Heavy share, on casualties and deaths</source>
        <translation>Quota di pesanti, su feriti e vittime</translation>
    </message>
    <message>
        <source>Salvisberg et al. (2004), where it is only marginally significant</source>
        <translation>Salvisberg et al. (2004), dove è solo marginalmente significativo</translation>
    </message>
    <message>
        <source>Speed, on accidents and casualties</source>
        <translation>Velocità, su incidenti e feriti</translation>
    </message>
    <message>
        <source>Speed, on deaths</source>
        <translation>Velocità, sulle vittime</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Rilascio</translation>
    </message>
    <message>
        <source>Of dangerous goods, in place of a fire. Empty: none.</source>
        <translation>Di merci pericolose, al posto di un incendio. Vuoto: nessuno.</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>A: no restriction</source>
        <translation>A: nessuna restrizione</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>B: no very large explosions</source>
        <translation>B: niente esplosioni molto grandi</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>C: nor large explosions or toxic releases</source>
        <translation>C: né grandi esplosioni o rilasci tossici</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>D: nor large fires</source>
        <translation>D: né grandi incendi</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>E: no dangerous goods</source>
        <translation>E: nessuna merce pericolosa</translation>
    </message>
    <message>
        <source>Of Y = a + b ln(sum of Cⁿ dt), with C in mg/m³ and t in minutes. b is 0 if it is not toxic.</source>
        <translation>Di Y = a + b ln(somma di Cⁿ dt), con C in mg/m³ e t in minuti. b è 0 se non è tossica.</translation>
    </message>
    <message>
        <source>Loads refer to this.</source>
        <translation>I carichi vi fanno riferimento.</translation>
    </message>
    <message>
        <source>Molar mass</source>
        <translation>Massa molare</translation>
    </message>
    <message>
        <source>g/mol</source>
        <translation>g/mol</translation>
    </message>
    <message>
        <source>It gives the density of the vapour.</source>
        <translation>Dà la densità del vapore.</translation>
    </message>
    <message>
        <source>Carried at</source>
        <translation>Trasportata a</translation>
    </message>
    <message>
        <source>If it boils above this, it is a liquid.</source>
        <translation>Se bolle al di sopra di questa temperatura, è un liquido.</translation>
    </message>
    <message>
        <source>Boils at</source>
        <translation>Bolle a</translation>
    </message>
    <message>
        <source>At one atmosphere.</source>
        <translation>A un&apos;atmosfera.</translation>
    </message>
    <message>
        <source>Of the liquid.</source>
        <translation>Del liquido.</translation>
    </message>
    <message>
        <source>Latent heat</source>
        <translation>Calore latente</translation>
    </message>
    <message>
        <source>kJ/kg</source>
        <translation>kJ/kg</translation>
    </message>
    <message>
        <source>At its boiling point.</source>
        <translation>Al punto di ebollizione.</translation>
    </message>
    <message>
        <source>kJ/(kg K)</source>
        <translation>kJ/(kg K)</translation>
    </message>
    <message>
        <source>Vapour pressure</source>
        <translation>Tensione di vapore</translation>
    </message>
    <message>
        <source>kPa</source>
        <translation>kPa</translation>
    </message>
    <message>
        <source>Of a liquid&apos;s pool.</source>
        <translation>Della pozza di un liquido.</translation>
    </message>
    <message>
        <source>0: it does not burn.</source>
        <translation>0: non brucia.</translation>
    </message>
    <message>
        <source>Burning rate</source>
        <translation>Velocità di combustione</translation>
    </message>
    <message>
        <source>kg/(m² s)</source>
        <translation>kg/(m² s)</translation>
    </message>
    <message>
        <source>Of a deep pool.</source>
        <translation>Di una pozza profonda.</translation>
    </message>
    <message>
        <source>Lower flammable limit</source>
        <translation>Limite inferiore di infiammabilità</translation>
    </message>
    <message>
        <source>By volume.</source>
        <translation>In volume.</translation>
    </message>
    <message>
        <source>Probit a</source>
        <translation>Probit a</translation>
    </message>
    <message>
        <source>Probit b</source>
        <translation>Probit b</translation>
    </message>
    <message>
        <source>Probit n</source>
        <translation>Probit n</translation>
    </message>
    <message>
        <source>Releases refer to this.</source>
        <translation>I rilasci vi fanno riferimento.</translation>
    </message>
    <message>
        <source>Substance</source>
        <translation>Sostanza</translation>
    </message>
    <message>
        <source>A substance&apos;s id.</source>
        <translation>L&apos;identificativo di una sostanza.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Massa</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>That one event can release.</source>
        <translation>Che un solo evento può rilasciare.</translation>
    </message>
    <message>
        <source>Of the vehicles with dangerous goods; for a fuel, of all vehicles.</source>
        <translation>Dei veicoli con merci pericolose; per un carburante, di tutti i veicoli.</translation>
    </message>
    <message>
        <source>Allowed up to</source>
        <translation>Ammesso fino a</translation>
    </message>
    <message>
        <source>The strictest category that lets it through.</source>
        <translation>La categoria più restrittiva che lo lascia passare.</translation>
    </message>
    <message>
        <source>Leaks</source>
        <translation>Perdite</translation>
    </message>
    <message>
        <source>In crashes on a motorway. They follow the tunnel&apos;s accident rate.</source>
        <translation>Negli incidenti in autostrada. Seguono il tasso di incidenti della galleria.</translation>
    </message>
    <message>
        <source>Its own fuel</source>
        <translation>Carburante del veicolo</translation>
    </message>
    <message>
        <source>No category bars it.</source>
        <translation>Nessuna categoria lo vieta.</translation>
    </message>
    <message>
        <source>Tank pressure</source>
        <translation>Pressione del serbatoio</translation>
    </message>
    <message>
        <source>MPa</source>
        <translation>MPa</translation>
    </message>
    <message>
        <source>For the rupture of a compressed gas.</source>
        <translation>Per lo scoppio di un gas compresso.</translation>
    </message>
    <message>
        <source>Scenarios refer to this.</source>
        <translation>Gli scenari vi fanno riferimento.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Pool fire</source>
        <translation>Incendio di pozza</translation>
    </message>
    <message>
        <source>Torch fire</source>
        <translation>Dardo di fuoco</translation>
    </message>
    <message>
        <source>Cloud explosion</source>
        <translation>Esplosione di nube</translation>
    </message>
    <message>
        <source>BLEVE</source>
        <translation>BLEVE</translation>
    </message>
    <message>
        <source>Toxic release</source>
        <translation>Rilascio tossico</translation>
    </message>
    <message>
        <source>Rupture of a fuel tank</source>
        <translation>Scoppio di un serbatoio di carburante</translation>
    </message>
    <message>
        <source>A BLEVE is the bursting of a tank of liquefied gas.</source>
        <translation>Un BLEVE è lo scoppio di una cisterna di gas liquefatto.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carico</translation>
    </message>
    <message>
        <source>A load&apos;s id.</source>
        <translation>L&apos;identificativo di un carico.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Portata</translation>
    </message>
    <message>
        <source>kg/s</source>
        <translation>kg/s</translation>
    </message>
    <message>
        <source>Unless the tank bursts.</source>
        <translation>A meno che la cisterna non scoppi.</translation>
    </message>
    <message>
        <source>Chance in a leak</source>
        <translation>Probabilità in una perdita</translation>
    </message>
    <message>
        <source>That a crash which breaches the load leads to this.</source>
        <translation>Che un incidente che danneggia il carico porti a questo.</translation>
    </message>
    <message>
        <source>Chance in a fire</source>
        <translation>Probabilità in un incendio</translation>
    </message>
    <message>
        <source>That a fire of its vehicle leads to this.</source>
        <translation>Che un incendio del suo veicolo porti a questo.</translation>
    </message>
    <message>
        <source>ADR category</source>
        <translation>Categoria ADR</translation>
    </message>
    <message>
        <source>Giving one switches dangerous goods on. Left out: A.</source>
        <translation>Indicarla attiva le merci pericolose. Se omessa: A.</translation>
    </message>
    <message>
        <source>Share of the heavy vehicles</source>
        <translation>Quota dei veicoli pesanti</translation>
    </message>
    <message>
        <source>Eurostat: 4 % of the EU&apos;s road freight in 2020</source>
        <translation>Eurostat: il 4 % delle merci su strada nell&apos;UE nel 2020</translation>
    </message>
    <message>
        <source>That carry dangerous goods. Giving one switches them on. Left out: 0.04.</source>
        <translation>Che trasportano merci pericolose. Indicarla le attiva. Se omessa: 0,04.</translation>
    </message>
    <message>
        <source>Hours of restriction</source>
        <translation>Ore di restrizione</translation>
    </message>
    <message>
        <source>In the others the category is A. Empty: all day.</source>
        <translation>Nelle altre la categoria è A. Vuoto: tutto il giorno.</translation>
    </message>
    <message>
        <source>Assessed</source>
        <translation>Valutate</translation>
    </message>
    <message>
        <source>Left out: once a share or a category is given.</source>
        <translation>Se omesso: appena si indica una quota o una categoria.</translation>
    </message>
    <message>
        <source>A cloud ignites after</source>
        <translation>Una nube si innesca dopo</translation>
    </message>
    <message>
        <source>From the crash.</source>
        <translation>Dall&apos;incidente.</translation>
    </message>
    <message>
        <source>A tank fails after</source>
        <translation>Una cisterna cede dopo</translation>
    </message>
    <message>
        <source>From the ignition of its vehicle.</source>
        <translation>Dall&apos;innesco del suo veicolo.</translation>
    </message>
    <message>
        <source>Blast of a cloud</source>
        <translation>Onda d&apos;urto di una nube</translation>
    </message>
    <message>
        <source>The share of its heat that goes into the blast.</source>
        <translation>La quota del suo calore che va nell&apos;onda d&apos;urto.</translation>
    </message>
    <message>
        <source>Death by blast</source>
        <translation>Morte per onda d&apos;urto</translation>
    </message>
    <message>
        <source>HSE&apos;s probit</source>
        <translation>Probit dell&apos;HSE</translation>
    </message>
    <message>
        <source>Lung damage alone (Eisenberg)</source>
        <translation>Solo danni polmonari (Eisenberg)</translation>
    </message>
    <message>
        <source>As in HyRAM 6.0</source>
        <translation>Come in HyRAM 6.0</translation>
    </message>
    <message>
        <source>Below one bar the second gives far fewer deaths.</source>
        <translation>Sotto un bar la seconda dà molte meno vittime.</translation>
    </message>
    <message>
        <source>Drainage</source>
        <translation>Drenaggio</translation>
    </message>
    <message>
        <source>Between drains</source>
        <translation>Tra le caditoie</translation>
    </message>
    <message>
        <source>0: a slot all along the kerb.</source>
        <translation>0: una fessura lungo tutto il cordolo.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacità</translation>
    </message>
    <message>
        <source>L/s</source>
        <translation>L/s</translation>
    </message>
    <message>
        <source>Rarvw Bijlage 4, art. 35.18: sump pumps of 2 m³ a minute</source>
        <translation>Rarvw Bijlage 4, art. 35.18: pompe di aggottamento da 2 m³ al minuto</translation>
    </message>
    <message>
        <source>0: no drains. What they cannot take spreads.</source>
        <translation>0: nessuna caditoia. Ciò che non smaltiscono si spande.</translation>
    </message>
    <message>
        <source>Crossfall</source>
        <translation>Pendenza trasversale</translation>
    </message>
    <message>
        <source>Of the road.</source>
        <translation>Della strada.</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Carichi</translation>
    </message>
    <message>
        <source>The rest of the dangerous goods are taken to harm nobody.</source>
        <translation>Si assume che le altre merci pericolose non facciano danni alle persone.</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>Rilasci</translation>
    </message>
    <message>
        <source>What can happen to each load.</source>
        <translation>Ciò che può accadere a ogni carico.</translation>
    </message>
    <message>
        <source>Substances</source>
        <translation>Sostanze</translation>
    </message>
    <message>
        <source>What the loads are made of.</source>
        <translation>Ciò di cui sono fatti i carichi.</translation>
    </message>
    <message>
        <source>The open road that barred loads take. Left out: the closure planner&apos;s.</source>
        <translation>La strada all&apos;aperto percorsa dai carichi vietati. Se omessa: quella del pianificatore delle chiusure.</translation>
    </message>
    <message>
        <source>Its traffic</source>
        <translation>Il suo traffico</translation>
    </message>
    <message>
        <source>In both directions.</source>
        <translation>Nei due sensi.</translation>
    </message>
    <message>
        <source>Its neighbours</source>
        <translation>I suoi residenti</translation>
    </message>
    <message>
        <source>per km²</source>
        <translation>per km²</translation>
    </message>
    <message>
        <source>About 100 in the country, and 5,000 in a town.</source>
        <translation>Circa 100 in campagna e 5.000 in città.</translation>
    </message>
    <message>
        <source>The nearest</source>
        <translation>I più vicini</translation>
    </message>
    <message>
        <source>From the road.</source>
        <translation>Dalla strada.</translation>
    </message>
    <message>
        <source>Neighbours of the portals</source>
        <translation>Residenti presso gli imbocchi</translation>
    </message>
    <message>
        <source>Whom a toxic gas from the tunnel can reach.</source>
        <translation>Coloro che un gas tossico uscito dalla galleria può raggiungere.</translation>
    </message>
    <message>
        <source>Leaks on the diversion</source>
        <translation>Perdite sulla deviazione</translation>
    </message>
    <message>
        <source>Purple Book: rural roads against motorways</source>
        <translation>Purple Book: strade extraurbane rispetto alle autostrade</translation>
    </message>
    <message>
        <source>Times those on a motorway.</source>
        <translation>In rapporto a quelle in autostrada.</translation>
    </message>
    <message>
        <source>As likely from any side.</source>
        <translation>Ugualmente probabile da ogni lato.</translation>
    </message>
    <message>
        <source>Peak hours</source>
        <translation>Ore di punta</translation>
    </message>
    <message>
        <source>A restriction in these alone is tried too.</source>
        <translation>Si prova anche una restrizione solo in queste.</translation>
    </message>
    <message>
        <source>Judges fires</source>
        <translation>Giudica gli incendi</translation>
    </message>
    <message>
        <source>Of vehicles.</source>
        <translation>Dei veicoli.</translation>
    </message>
    <message>
        <source>Judges collisions</source>
        <translation>Giudica le collisioni</translation>
    </message>
    <message>
        <source>The shipped lines were not drawn for them.</source>
        <translation>Le linee fornite non sono state tracciate per esse.</translation>
    </message>
    <message>
        <source>Judges dangerous goods</source>
        <translation>Giudica le merci pericolose</translation>
    </message>
    <message>
        <source>If they are assessed.</source>
        <translation>Se sono valutate.</translation>
    </message>
    <message>
        <source>On all fires. Importing the tunnel&apos;s own record sets it.</source>
        <translation>Su tutti gli incendi. Lo imposta l&apos;importazione dello storico della galleria.</translation>
    </message>
    <message>
        <source>Other hazards</source>
        <translation>Altri pericoli</translation>
    </message>
    <message>
        <source>Category {0}</source>
        <translation>Categoria {0}</translation>
    </message>
    <message>
        <source>Category {0} in the project&apos;s hours</source>
        <translation>Categoria {0} nelle ore del progetto</translation>
    </message>
    <message>
        <source>Category {0} in the peak hours</source>
        <translation>Categoria {0} nelle ore di punta</translation>
    </message>
    <message>
        <source>Category {0} from 06:00 to 22:00</source>
        <translation>Categoria {0} dalle 06:00 alle 22:00</translation>
    </message>
    <message>
        <source>Choose: {0}. Dangerous goods then cost {1} deaths a year, on both routes together.</source>
        <translation>Scegliere: {0}. Le merci pericolose causano allora {1} vittime l&apos;anno, sui due percorsi insieme.</translation>
    </message>
    <message>
        <source>{0} sends {1} vehicles a day over {2} km of open road. It saves {3} deaths a year in the tunnel, and adds {4} by releases on that road and {5} by collisions.</source>
        <translation>{0} manda {1} veicoli al giorno su {2} km di strada all&apos;aperto. Evita {3} vittime l&apos;anno in galleria, e ne aggiunge {4} per rilasci su quella strada e {5} per collisioni.</translation>
    </message>
    <message>
        <source>Leaving out the collisions of the diverted vehicles, the choice would be: {0}.</source>
        <translation>Escludendo le collisioni dei veicoli deviati, la scelta sarebbe: {0}.</translation>
    </message>
    <message>
        <source>No category makes the tunnel&apos;s risk tolerable. It needs other measures.</source>
        <translation>Nessuna categoria rende tollerabile il rischio della galleria. Servono altre misure.</translation>
    </message>
    <message>
        <source>With no restriction the tunnel&apos;s risk is intolerable, so only what makes it tolerable was considered.</source>
        <translation>Senza restrizioni il rischio della galleria è intollerabile, perciò si è considerato solo ciò che lo rende tollerabile.</translation>
    </message>
    <message>
        <source>Expected deaths a year by dangerous goods</source>
        <translation>Vittime attese l&apos;anno per merci pericolose</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Restrizione</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>In tutto</translation>
    </message>
    <message>
        <source>In the tunnel</source>
        <translation>In galleria</translation>
    </message>
    <message>
        <source>Users of the diversion</source>
        <translation>Utenti della deviazione</translation>
    </message>
    <message>
        <source>Added collisions</source>
        <translation>Collisioni aggiunte</translation>
    </message>
    <message>
        <source>Vehicles diverted a day</source>
        <translation>Veicoli deviati al giorno</translation>
    </message>
    <message>
        <source>The tunnel&apos;s risk</source>
        <translation>Il rischio della galleria</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoria</translation>
    </message>
    <message>
        <source>Where dangerous goods kill</source>
        <translation>Dove uccidono le merci pericolose</translation>
    </message>
    <message>
        <source>Outside, by releases</source>
        <translation>All&apos;esterno, per rilasci</translation>
    </message>
    <message>
        <source>F-N curves of the tunnel in each category</source>
        <translation>Curve F-N della galleria in ogni categoria</translation>
    </message>
    <message>
        <source>The diversion&apos;s length, traffic and neighbours decide the answer. Enter the real ones.</source>
        <translation>Lunghezza, traffico e residenti della deviazione decidono la risposta. Inserire quelli reali.</translation>
    </message>
    <message>
        <source>Barred loads all take the diversion, and none waits for other hours. D and E differ only by goods that are taken to harm nobody.</source>
        <translation>Tutti i carichi vietati prendono la deviazione, e nessuno attende altre ore. D ed E differiscono solo per merci che si assume non facciano danni alle persone.</translation>
    </message>
    <message>
        <source>Rates and loads are recalled or assumed, and no model of a release has met a measurement. This is not DG-QRAM, and shows no compliance with a national method.</source>
        <translation>Tassi e carichi sono citati a memoria o assunti, e nessun modello di rilascio è stato confrontato con misure. Questo non è il DG-QRAM, e non dimostra la conformità a un metodo nazionale.</translation>
    </message>
    <message>
        <source>This study leaves out dangerous goods, but for the fires of tankers.</source>
        <translation>Questo studio esclude le merci pericolose, salvo gli incendi di autocisterne.</translation>
    </message>
    <message>
        <source>Expected deaths a year, by hazard</source>
        <translation>Vittime attese l&apos;anno, per pericolo</translation>
    </message>
    <message>
        <source>only one of the two assesses dangerous goods</source>
        <translation>solo uno dei due valuta le merci pericolose</translation>
    </message>
    <message>
        <source>Expected deaths a year in fires</source>
        <translation>Vittime attese l&apos;anno negli incendi</translation>
    </message>
    <message>
        <source>In fires alone</source>
        <translation>Nei soli incendi</translation>
    </message>
    <message>
        <source>Dangerous goods add {0}.</source>
        <translation>Le merci pericolose ne aggiungono {0}.</translation>
    </message>
    <message>
        <source>Dangerous goods are not assessed.</source>
        <translation>Le merci pericolose non sono valutate.</translation>
    </message>
    <message>
        <source> The criterion judges {0}.</source>
        <translation> Il criterio giudica: {0}.</translation>
    </message>
    <message>
        <source>Fires are expected to cause {0} deaths a year, and collisions {1}. {2}{3} What follows is about the fires.</source>
        <translation>Si attendono {0} vittime l&apos;anno per incendi, e {1} per collisioni. {2}{3} Ciò che segue riguarda gli incendi.</translation>
    </message>
    <message>
        <source>at least as safe</source>
        <translation>almeno altrettanto sicuro</translation>
    </message>
    <message>
        <source>less safe</source>
        <translation>meno sicuro</translation>
    </message>
    <message>
        <source>What the two have, in the first tube</source>
        <translation>Dotazioni delle due gallerie, nel primo fornice</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Voce</translation>
    </message>
    <message>
        <source>Reference tunnel</source>
        <translation>Galleria di riferimento</translation>
    </message>
    <message>
        <source>Steepest gradient, %</source>
        <translation>Pendenza massima, %</translation>
    </message>
    <message>
        <source>Above the reference</source>
        <translation>Oltre il riferimento</translation>
    </message>
    <message>
        <source>F-N curves beside the reference tunnel</source>
        <translation>Curve F-N accanto alla galleria di riferimento</translation>
    </message>
    <message>
        <source>Against the reference tunnel, the design is {0}.</source>
        <translation>Rispetto alla galleria di riferimento, il progetto è {0}.</translation>
    </message>
    <message>
        <source>Both have the same collisions, {0} deaths a year. The other hazards cost {1} in the design, and {2} in the reference.</source>
        <translation>Le due hanno le stesse collisioni, {0} vittime l&apos;anno. Gli altri pericoli ne causano {1} nel progetto e {2} nel riferimento.</translation>
    </message>
    <message>
        <source>This makes it at least as safe: {0}.</source>
        <translation>Questo lo rende almeno altrettanto sicuro: {0}.</translation>
    </message>
    <message>
        <source>None of the measures that were tried is sure to make it as safe. Add your own to the list.</source>
        <translation>Nessuna delle misure provate lo rende con certezza altrettanto sicuro. Aggiungere le proprie all&apos;elenco.</translation>
    </message>
    <message>
        <source>The Directive covers tunnels over 500 m. Its rules have been applied all the same.</source>
        <translation>La Direttiva riguarda le gallerie oltre i 500 m. Le sue regole sono state applicate ugualmente.</translation>
    </message>
    <message>
        <source>The Directive&apos;s thresholds are second-hand or recalled, and the sizes of the reference&apos;s fans and extraction are assumed. This shows no compliance with a national method.</source>
        <translation>Le soglie della Direttiva sono di seconda mano o citate a memoria, e le taglie dei ventilatori e dell&apos;estrazione del riferimento sono assunte. Questo non dimostra la conformità a un metodo nazionale.</translation>
    </message>
    <message>
        <source>Which dangerous goods to let through, and when, weighed against their diversion</source>
        <translation>Quali merci pericolose far passare, e quando, a confronto con la loro deviazione</translation>
    </message>
    <message>
        <source>Whether the design is as safe as a tunnel with just the Directive&apos;s minimum</source>
        <translation>Se il progetto è sicuro quanto una galleria con il solo minimo della Direttiva</translation>
    </message>
    <message>
        <source>there are deaths, but no accidents. Count the fatal ones among those with an injury.</source>
        <translation>ci sono vittime, ma nessun incidente. Contare quelli mortali tra quelli con feriti.</translation>
    </message>
    <message>
        <source>{0}: the project expects none, so there is no rate to update. Give it its traffic first.</source>
        <translation>{0}: il progetto non ne prevede, quindi non c&apos;è un tasso da aggiornare. Indicare prima il traffico.</translation>
    </message>
    <message>
        <source>Deaths in that many accidents</source>
        <translation>Vittime in quel numero di incidenti</translation>
    </message>
    <message>
        <source>The earlier factor on the deaths in each accident went with the earlier count of accidents, and is set back to 1.</source>
        <translation>Il precedente fattore sulle vittime per incidente era legato al precedente numero di incidenti, ed è riportato a 1.</translation>
    </message>
    <message>
        <source>In all, collisions are now expected to cause {0} deaths a year, in place of {1}.</source>
        <translation>In tutto, dalle collisioni si attendono ora {0} vittime l&apos;anno, invece di {1}.</translation>
    </message>
    <message>
        <source>The lowest that can be set through the works. Empty, or null in the file: none can be set.</source>
        <translation>Il più basso che si può imporre nel cantiere. Vuoto, o null nel file: non se ne può imporre alcuno.</translation>
    </message>
    <message>
        <source>The diversion is taken to be no shorter than the tunnel. Loads leak more often on it than on a motorway, as set under &quot;Leaks on the diversion&quot;.</source>
        <translation>Si assume che la deviazione non sia più corta della galleria. I carichi vi perdono più spesso che in autostrada, come impostato in &quot;Perdite sulla deviazione&quot;.</translation>
    </message>
    <message>
        <source>Between safest and quickest</source>
        <translation>Tra il più sicuro e il più rapido</translation>
    </message>
    <message>
        <source>Allow a longer queue, more days or shorter shifts, and a diversion if it is barred.</source>
        <translation>Consentire una coda più lunga, più giorni o turni più brevi, e una deviazione se è esclusa.</translation>
    </message>
    <message>
        <source>Contraflow was not tried: {0}.</source>
        <translation>Il doppio senso non è stato provato: {0}.</translation>
    </message>
    <message>
        <source>Expected deaths in fires in each hour, in millionths</source>
        <translation>Vittime attese negli incendi in ogni ora, in milionesimi</translation>
    </message>
    <message>
        <source>{0}: this does more harm than good. It adds {1} deaths a day in collisions, and saves {2} in fires.</source>
        <translation>{0}: fa più male che bene. Aggiunge {1} vittime al giorno nelle collisioni, e ne evita {2} negli incendi.</translation>
    </message>
    <message>
        <source>Sampling error</source>
        <translation>Errore di campionamento</translation>
    </message>
    <message>
        <source>This is a first, rough answer, from few samples. Do not decide on it.</source>
        <translation>Questa è una prima risposta approssimata, da pochi campioni. Non decidere in base a essa.</translation>
    </message>
    <message>
        <source>All the standard measures together</source>
        <translation>Tutte le misure standard insieme</translation>
    </message>
    <message>
        <source>The reference&apos;s exits, ventilation and systems, where the design lacks them</source>
        <translation>Uscite, ventilazione e impianti del riferimento, dove mancano al progetto</translation>
    </message>
    <message>
        <source>Usual for this type of tunnel</source>
        <translation>Usuale per questo tipo di galleria</translation>
    </message>
    <message>
        <source>one column must be headed N and one F, for the frequency of N or more deaths a year (found: {0}).</source>
        <translation>una colonna deve intitolarsi N e una F, per la frequenza annua di N o più vittime (trovate: {0}).</translation>
    </message>
    <message>
        <source>{0} is not a number of deaths (allowed: 0.1 to 1000000).</source>
        <translation>{0} non è un numero di vittime (ammesso: da 0,1 a 1000000).</translation>
    </message>
    <message>
        <source>{0} is not a yearly frequency (allowed: 0 to 1000).</source>
        <translation>{0} non è una frequenza annua (ammesso: da 0 a 1000).</translation>
    </message>
    <message>
        <source>the frequency rises with N here. Give that of N or more deaths, which cannot.</source>
        <translation>qui la frequenza cresce con N. Indicare quella di N o più vittime, che non può crescere.</translation>
    </message>
    <message>
        <source>the table has {0} points (allowed: 1 to {1}).</source>
        <translation>la tabella ha {0} punti (ammessi: da 1 a {1}).</translation>
    </message>
    <message>
        <source>the saved fire is damaged.</source>
        <translation>l&apos;incendio salvato è danneggiato.</translation>
    </message>
    <message>
        <source>the saved answer of a study is damaged.</source>
        <translation>il risultato salvato di uno studio è danneggiato.</translation>
    </message>
    <message>
        <source>One point of the upper line is from HSE&apos;s Reducing Risks, Protecting People. The slope and the lower line are usual practice, and were not checked against a text. Confirm these lines with your authority</source>
        <translation>Un punto della linea superiore viene dal documento R2P2 dell&apos;HSE. La pendenza e la linea inferiore sono prassi comune e non sono state verificate su un testo. Confermare queste linee con l&apos;autorità competente</translation>
    </message>
    <message>
        <source>Not checked against the decree, whose lower line ANAS and PIARC give a factor of ten apart. Confirm these lines with your authority</source>
        <translation>Non verificato sul decreto, la cui linea inferiore differisce di un fattore dieci tra ANAS e PIARC. Confermare queste linee con l&apos;autorità competente</translation>
    </message>
    <message>
        <source>Italy (D.Lgs. 264/2006)</source>
        <translation>Italia (D.Lgs. 264/2006)</translation>
    </message>
    <message>
        <source>Lorry, light load</source>
        <translation>Autocarro, carico leggero</translation>
    </message>
    <message>
        <source>Lorry, heavy load</source>
        <translation>Autocarro, carico pesante</translation>
    </message>
    <message>
        <source>The Italian transport ministry&apos;s social cost of a road death, EUR at 2018 prices, as quoted by De Mitri</source>
        <translation>Costo sociale di una vittima della strada secondo il Ministero dei trasporti, in EUR del 2018, citato da De Mitri</translation>
    </message>
    <message>
        <source>The European Commission&apos;s social discount rate</source>
        <translation>Il tasso di sconto sociale della Commissione europea</translation>
    </message>
    <message>
        <source>All times before walking</source>
        <translation>Tutti i tempi prima di muoversi</translation>
    </message>
    <message>
        <source>Temperature limit</source>
        <translation>Limite di temperatura</translation>
    </message>
    <message>
        <source>How often heavily loaded lorries burn</source>
        <translation>Frequenza d&apos;incendio degli autocarri con carico pesante</translation>
    </message>
    <message>
        <source>Mean time before walking</source>
        <translation>Tempo medio prima di muoversi</translation>
    </message>
    <message>
        <source>Flammable loads</source>
        <translation>Carichi infiammabili</translation>
    </message>
    <message>
        <source>this design does not assess dangerous goods, so they have no curve.</source>
        <translation>questo progetto non valuta le merci pericolose, che quindi non hanno una curva.</translation>
    </message>
    <message>
        <source>this design has no second tube.</source>
        <translation>questo progetto non ha un secondo fornice.</translation>
    </message>
    <message>
        <source>Cantene&apos;s validation report, Table 22; contraflow method: Caliendo et al. (2021)</source>
        <translation>Rapporto di validazione di Cantene, tabella 22; metodo del doppio senso: Caliendo et al. (2021)</translation>
    </message>
    <message>
        <source>Fridolf as in Cantene&apos;s validation report; Frantzich-Nilsson as in FDS+Evac</source>
        <translation>Fridolf come nel rapporto di validazione di Cantene; Frantzich-Nilsson come in FDS+Evac</translation>
    </message>
    <message>
        <source>Fridolf, as in Cantene&apos;s validation report</source>
        <translation>Fridolf, come nel rapporto di validazione di Cantene</translation>
    </message>
    <message>
        <source>SFPE Handbook, as in Cantene&apos;s validation report</source>
        <translation>SFPE Handbook, come nel rapporto di validazione di Cantene</translation>
    </message>
    <message>
        <source>Cantene&apos;s validation report, Table 16</source>
        <translation>Rapporto di validazione di Cantene, tabella 16</translation>
    </message>
    <message>
        <source>NFPA 502, as in Cantene&apos;s validation report</source>
        <translation>NFPA 502, come nel rapporto di validazione di Cantene</translation>
    </message>
    <message>
        <source>Whether this limit ends the available escape time.</source>
        <translation>Se questo limite pone fine al tempo disponibile per l&apos;esodo.</translation>
    </message>
    <message>
        <source>Shown on profiles, and it can end the available escape time. It decides no death.</source>
        <translation>Compare nei profili e può porre fine al tempo disponibile per l&apos;esodo. Non decide alcun decesso.</translation>
    </message>
    <message>
        <source>Limits that end the escape time</source>
        <translation>Limiti che pongono fine al tempo di esodo</translation>
    </message>
    <message>
        <source>The available escape time (ASET) of a place ends when the first of these is passed. They change only its plot.</source>
        <translation>Il tempo disponibile per l&apos;esodo (ASET) in un punto termina quando si supera il primo di questi. Cambiano solo il suo grafico.</translation>
    </message>
    <message>
        <source>Toxic dose, irritants and temperature</source>
        <translation>Dose tossica, irritanti e temperatura</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenuto</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Sintesi</translation>
    </message>
    <message>
        <source>The tunnel and its traffic</source>
        <translation>La galleria e il suo traffico</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>What carries the risk</source>
        <translation>Da dove viene il rischio</translation>
    </message>
    <message>
        <source>Key scenarios</source>
        <translation>Scenari principali</translation>
    </message>
    <message>
        <source>All hazards</source>
        <translation>Tutti i pericoli</translation>
    </message>
    <message>
        <source>Imported CFD against the built-in solver</source>
        <translation>CFD importata a confronto con il solutore interno</translation>
    </message>
    <message>
        <source>Further figures</source>
        <translation>Altre figure</translation>
    </message>
    <message>
        <source>What the verdict rests on</source>
        <translation>Su che cosa poggia il giudizio</translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation>Conclusioni</translation>
    </message>
    <message>
        <source>Limits of the model</source>
        <translation>Limiti del modello</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Riferimenti</translation>
    </message>
    <message>
        <source>Inputs and their sources</source>
        <translation>Dati e loro fonti</translation>
    </message>
    <message>
        <source>Reproducing these results</source>
        <translation>Come riprodurre questi risultati</translation>
    </message>
    <message>
        <source>Your own chapter</source>
        <translation>Capitolo proprio</translation>
    </message>
    <message>
        <source>What the program writes into it. A chapter with nothing to say is left out.</source>
        <translation>Ciò che il programma vi scrive. Un capitolo che non ha nulla da dire è omesso.</translation>
    </message>
    <message>
        <source>Empty: the usual one.</source>
        <translation>Vuoto: quello usuale.</translation>
    </message>
    <message>
        <source>Your text</source>
        <translation>Testo proprio</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Incluso</translation>
    </message>
    <message>
        <source>A chapter that is not included keeps its text.</source>
        <translation>Un capitolo non incluso conserva il suo testo.</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>Appendice</translation>
    </message>
    <message>
        <source>Appendices come last, and have letters.</source>
        <translation>Le appendici vengono per ultime e sono indicate da lettere.</translation>
    </message>
    <message>
        <source>In the legend. Empty: made from the choices.</source>
        <translation>Nella legenda. Vuoto: composto dalle scelte.</translation>
    </message>
    <message>
        <source>An option&apos;s id. Empty: the base design.</source>
        <translation>L&apos;id di una variante. Vuoto: il progetto base.</translation>
    </message>
    <message>
        <source>Left out: the design&apos;s own.</source>
        <translation>Se omesso: quello del progetto.</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Pericolo</translation>
    </message>
    <message>
        <source>Those that are judged</source>
        <translation>Quelli giudicati</translation>
    </message>
    <message>
        <source>Those that are judged are the leading criterion&apos;s.</source>
        <translation>Quelli giudicati sono quelli del criterio principale.</translation>
    </message>
    <message>
        <source>Whole tunnel</source>
        <translation>Intera galleria</translation>
    </message>
    <message>
        <source>Of a twin.</source>
        <translation>Di una galleria a due fornici.</translation>
    </message>
    <message>
        <source>A design fire&apos;s id, for the curve of that fire alone.</source>
        <translation>L&apos;id di un incendio di progetto, per la curva di quel solo incendio.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punti</translation>
    </message>
    <message>
        <source>A curve from elsewhere, such as an earlier study, in place of an assessment.</source>
        <translation>Una curva di altra origine, come uno studio precedente, al posto di una valutazione.</translation>
    </message>
    <message>
        <source>Names its files, and its style among the figures.</source>
        <translation>Dà il nome ai suoi file e al suo stile tra le figure.</translation>
    </message>
    <message>
        <source>Its caption in the report.</source>
        <translation>La sua didascalia nella relazione.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>F-N curves</source>
        <translation>Curve F-N</translation>
    </message>
    <message>
        <source>Smoke from the side</source>
        <translation>Fumo visto di lato</translation>
    </message>
    <message>
        <source>People and vehicles in plan</source>
        <translation>Persone e veicoli in pianta</translation>
    </message>
    <message>
        <source>Profile along the tunnel</source>
        <translation>Profilo lungo la galleria</translation>
    </message>
    <message>
        <source>Space-time map</source>
        <translation>Mappa spazio-tempo</translation>
    </message>
    <message>
        <source>Available and required escape time</source>
        <translation>Tempo di esodo disponibile e richiesto</translation>
    </message>
    <message>
        <source>All but the first are of one fire.</source>
        <translation>Tutte tranne la prima riguardano un solo incendio.</translation>
    </message>
    <message>
        <source>In the report</source>
        <translation>Nella relazione</translation>
    </message>
    <message>
        <source>Among its further figures.</source>
        <translation>Tra le sue altre figure.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curve</translation>
    </message>
    <message>
        <source>Of an F-N figure.</source>
        <translation>Di una figura F-N.</translation>
    </message>
    <message>
        <source>Their ids, from the project&apos;s or the shipped ones.</source>
        <translation>I loro id, tra quelli del progetto o quelli forniti.</translation>
    </message>
    <message>
        <source>Bands of sampling error</source>
        <translation>Fasce dell&apos;errore di campionamento</translation>
    </message>
    <message>
        <source>At 95 %, round each curve.</source>
        <translation>Al 95 %, attorno a ogni curva.</translation>
    </message>
    <message>
        <source>The id of the named scenario that is shown.</source>
        <translation>L&apos;id dello scenario con nome che viene mostrato.</translation>
    </message>
    <message>
        <source>Sampled fire</source>
        <translation>Incendio campionato</translation>
    </message>
    <message>
        <source>In its place, a fire of an assessment, as the window saves it.</source>
        <translation>Al suo posto, un incendio di una valutazione, come lo salva la finestra.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandezza</translation>
    </message>
    <message>
        <source>Of a profile or a map, such as temperature, visibility or co.</source>
        <translation>Di un profilo o di una mappa, come temperature, visibility o co.</translation>
    </message>
    <message>
        <source>From ignition. Each gives one picture, or one line of a profile.</source>
        <translation>Dall&apos;innesco. Ognuno dà un&apos;immagine, o una linea di un profilo.</translation>
    </message>
    <message>
        <source>For the control table on the cover.</source>
        <translation>Per il cartiglio in copertina.</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>Lingua della relazione</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Inglese</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italiano</translation>
    </message>
    <message>
        <source>Left out: the jurisdiction&apos;s.</source>
        <translation>Se omessa: quella della giurisdizione.</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Committente</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autore</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Verificato da</translation>
    </message>
    <message>
        <source>Document number</source>
        <translation>Numero del documento</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisione</translation>
    </message>
    <message>
        <source>As it is to be printed. Empty: the day of writing.</source>
        <translation>Come va stampata. Vuoto: il giorno della stesura.</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>A PNG or JPEG picture, in base64.</source>
        <translation>Un&apos;immagine PNG o JPEG, in base64.</translation>
    </message>
    <message>
        <source>Word template</source>
        <translation>Modello Word</translation>
    </message>
    <message>
        <source>A DOCX or DOTX file whose styles the DOCX takes. A relative path starts at the project&apos;s folder.</source>
        <translation>Un file DOCX o DOTX di cui il DOCX prende gli stili. Un percorso relativo parte dalla cartella del progetto.</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Raccomandazione</translation>
    </message>
    <message>
        <source>Yours, for the summary and the conclusions. Empty: one that follows from the verdict.</source>
        <translation>La propria, per la sintesi e le conclusioni. Vuoto: quella che segue dal giudizio.</translation>
    </message>
    <message>
        <source>List every scenario in the workbook</source>
        <translation>Elenca ogni scenario nella cartella di lavoro</translation>
    </message>
    <message>
        <source>A saved result keeps only its key scenarios, so this runs it again.</source>
        <translation>Un risultato salvato conserva solo gli scenari principali, quindi viene ricalcolato.</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capitoli</translation>
    </message>
    <message>
        <source>In their order.</source>
        <translation>Nel loro ordine.</translation>
    </message>
    <message>
        <source>Composed figures</source>
        <translation>Figure composte</translation>
    </message>
    <message>
        <source>F-N curves and views of fires that you have put together.</source>
        <translation>Curve F-N e viste di incendi composte dall&apos;utente.</translation>
    </message>
    <message>
        <source>Italian lower line</source>
        <translation>Linea inferiore italiana</translation>
    </message>
    <message>
        <source>By ANAS: 0.0001 a year at one death</source>
        <translation>Secondo ANAS: 0,0001 all&apos;anno per una vittima</translation>
    </message>
    <message>
        <source>By PIARC: 0.001 a year at one death</source>
        <translation>Secondo PIARC: 0,001 all&apos;anno per una vittima</translation>
    </message>
    <message>
        <source>The two sources disagree on the decree&apos;s lower line; ANAS is the stricter. Points of your own take its place.</source>
        <translation>Le due fonti non concordano sulla linea inferiore del decreto; ANAS è la più severa. Eventuali punti propri la sostituiscono.</translation>
    </message>
    <message>
        <source>Leading criterion</source>
        <translation>Criterio principale</translation>
    </message>
    <message>
        <source>It gives the verdict of the toolbar, the studies and the report. Empty: the jurisdiction&apos;s.</source>
        <translation>Dà il giudizio della barra, degli studi e della relazione. Vuoto: quello della giurisdizione.</translation>
    </message>
    <message>
        <source>From portal A, as a share of the length, for Martinelli and Oreste&apos;s formula.</source>
        <translation>Dall&apos;imbocco A, come quota della lunghezza, per la formula di Martinelli e Oreste.</translation>
    </message>
    <message>
        <source>Of each fan, for Martinelli and Oreste&apos;s formula.</source>
        <translation>Di ogni acceleratore, per la formula di Martinelli e Oreste.</translation>
    </message>
    <message>
        <source>For Martinelli and Oreste&apos;s formula.</source>
        <translation>Per la formula di Martinelli e Oreste.</translation>
    </message>
    <message>
        <source>The papers&apos; methods start from the sets of the UK papers and of Cantene&apos;s validation report&apos;s Table 22.</source>
        <translation>I metodi degli articoli partono dai valori degli articoli britannici e della tabella 22 del rapporto di validazione di Cantene.</translation>
    </message>
    <message>
        <source>Left out: from 1 at the leading criterion&apos;s lower line to 10 at its upper one.</source>
        <translation>Se omesso: da 1 sulla linea inferiore del criterio principale a 10 su quella superiore.</translation>
    </message>
    <message>
        <source>Cantene&apos;s validation report, Table 22</source>
        <translation>Rapporto di validazione di Cantene, tabella 22</translation>
    </message>
    <message>
        <source>The share of lorries in the traffic. Buses are not among them.</source>
        <translation>La quota di autocarri nel traffico. Gli autobus non sono compresi.</translation>
    </message>
    <message>
        <source>The keys that differ from the base project. An object given for a list changes its items by id, or by their place, such as #2.</source>
        <translation>Le chiavi che differiscono dal progetto base. Un oggetto dato al posto di un elenco ne cambia le voci per id, o per posizione, come #2.</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Giurisdizione</translation>
    </message>
    <message>
        <source>United Kingdom</source>
        <translation>Regno Unito</translation>
    </message>
    <message>
        <source>Italy</source>
        <translation>Italia</translation>
    </message>
    <message>
        <source>Selects the leading criterion, the currency and values of the ALARP argument, and the report&apos;s language. Left out: the first criterion leads, with the UK&apos;s values.</source>
        <translation>Sceglie il criterio principale, la valuta e i valori dell&apos;analisi ALARP, e la lingua della relazione. Se omessa: vale il primo criterio, con i valori britannici.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relazione</translation>
    </message>
    <message>
        <source>What the Report page sets.</source>
        <translation>Ciò che si imposta nella pagina Relazione.</translation>
    </message>
    <message>
        <source>the design with {0} exits and {1} pairs of fans</source>
        <translation>il progetto con {0} uscite e {1} coppie di acceleratori</translation>
    </message>
    <message>
        <source>The best that was tried is {0}, but the search reached its limit of {1}, so more may still be worth its cost. Raise that limit and search again.</source>
        <translation>Il migliore tra quelli provati è {0}, ma la ricerca ha raggiunto il suo limite di {1}: andare oltre potrebbe ancora valere il costo. Alzare quel limite e ripetere la ricerca.</translation>
    </message>
    <message>
        <source>{0} (uncertain)</source>
        <translation>{0} (incerto)</translation>
    </message>
    <message>
        <source>not comparable</source>
        <translation>non confrontabile</translation>
    </message>
    <message>
        <source>no clear difference</source>
        <translation>nessuna differenza netta</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>nessun cambiamento</translation>
    </message>
    <message>
        <source>safer</source>
        <translation>più sicura</translation>
    </message>
    <message>
        <source>riskier</source>
        <translation>più rischiosa</translation>
    </message>
    <message>
        <source>Base design</source>
        <translation>Progetto base</translation>
    </message>
    <message>
        <source>Verdict: {0}</source>
        <translation>Giudizio: {0}</translation>
    </message>
    <message>
        <source>A fire that kills {0} or more is expected once in {1} years. {2}</source>
        <translation>Un incendio con {0} o più vittime è atteso una volta ogni {1} anni. {2}</translation>
    </message>
    <message>
        <source>An incident that kills {0} or more is expected once in {1} years. {2}</source>
        <translation>Un evento con {0} o più vittime è atteso una volta ogni {1} anni. {2}</translation>
    </message>
    <message>
        <source>Air speed as the fire grows, by Martinelli and Oreste&apos;s formula</source>
        <translation>Velocità dell&apos;aria al crescere dell&apos;incendio, con la formula di Martinelli e Oreste</translation>
    </message>
    <message>
        <source>Gas temperature as the fire grows, by Martinelli and Oreste&apos;s formula</source>
        <translation>Temperatura dei gas al crescere dell&apos;incendio, con la formula di Martinelli e Oreste</translation>
    </message>
    <message>
        <source>Martinelli and Oreste&apos;s formula</source>
        <translation>Formula di Martinelli e Oreste</translation>
    </message>
    <message>
        <source>By Martinelli and Oreste&apos;s formula, {0} fans of {1} kW bring the chance to {2}, within the target of {3}.</source>
        <translation>Secondo la formula di Martinelli e Oreste, {0} acceleratori da {1} kW portano la probabilità a {2}, entro l&apos;obiettivo di {3}.</translation>
    </message>
    <message>
        <source>By Martinelli and Oreste&apos;s formula, no number of fans up to {0} meets the target of {1}: the chance stays at {2}. Allow more or stronger fans, or shorten the wait.</source>
        <translation>Secondo la formula di Martinelli e Oreste, nessun numero di acceleratori fino a {0} raggiunge l&apos;obiettivo di {1}: la probabilità resta {2}. Ammettere acceleratori più numerosi o più potenti, o ridurre l&apos;attesa.</translation>
    </message>
    <message>
        <source>Martinelli and Oreste&apos;s formula puts all the heat into the gas, hence temperatures that no fire reaches. It turns all of a fan&apos;s useful power into thrust, its back-layering is short beside other correlations, and it ignores gradient, wind and traffic. Do not size fans by it alone.</source>
        <translation>La formula di Martinelli e Oreste cede tutto il calore ai gas, da cui temperature che nessun incendio raggiunge. Trasforma in spinta tutta la potenza utile di un acceleratore, dà una risalita dei fumi corta rispetto ad altre correlazioni e ignora pendenza, vento e traffico. Non dimensionare gli acceleratori solo con essa.</translation>
    </message>
    <message>
        <source>Change in the UK papers&apos; damage index, %</source>
        <translation>Variazione dell&apos;indice di danno degli articoli britannici, %</translation>
    </message>
    <message>
        <source>It comes first in the chapter. Each line is a paragraph, and one that starts with a dash and a space is an item of a list.</source>
        <translation>Apre il capitolo. Ogni riga è un paragrafo; se inizia con un trattino e uno spazio è la voce di un elenco.</translation>
    </message>
    <message>
        <source>With no restriction they cost {0} in the tunnel, with a sampling error of ±{1}, and {2} round its portals.</source>
        <translation>Senza restrizioni ne costano {0} in galleria, con un errore di campionamento di ±{1}, e {2} attorno agli imbocchi.</translation>
    </message>
    <message>
        <source>Do not act on this yet: the usual risk has a sampling error of ±{0} %. Give the studies more samples.</source>
        <translation>Non agire ancora su questa base: il rischio usuale ha un errore di campionamento di ±{0} %. Dare più campioni agli studi.</translation>
    </message>
    <message>
        <source>Each tube</source>
        <translation>Ogni fornice</translation>
    </message>
    <message>
        <source>only the high end</source>
        <translation>solo l&apos;estremo alto</translation>
    </message>
    <message>
        <source>only the low end</source>
        <translation>solo l&apos;estremo basso</translation>
    </message>
    <message>
        <source>{0}. {1}: from {2} to {3}</source>
        <translation>{0}. {1}: da {2} a {3}</translation>
    </message>
    <message>
        <source>{0}, which is within the noise.</source>
        <translation>{0}, entro il rumore.</translation>
    </message>
    <message>
        <source>{0}, of which one end is within the noise.</source>
        <translation>{0}, con un estremo entro il rumore.</translation>
    </message>
    <message>
        <source>The verdict does not hold over these ranges: &quot;{0}&quot; can make it {1}.</source>
        <translation>Il giudizio non regge in questi intervalli: &quot;{0}&quot; può renderlo {1}.</translation>
    </message>
    <message>
        <source>That change is within the noise. Give the studies more samples.</source>
        <translation>Quella variazione è entro il rumore. Dare più campioni agli studi.</translation>
    </message>
    <message>
        <source>Fit {0} fans: the larger of the two methods&apos; numbers.</source>
        <translation>Installare {0} acceleratori: il maggiore tra i numeri dei due metodi.</translation>
    </message>
    <message>
        <source>No number of fans meets the target by both methods.</source>
        <translation>Nessun numero di acceleratori raggiunge l&apos;obiettivo con entrambi i metodi.</translation>
    </message>
    <message>
        <source>± of the change, in deaths (95 %)</source>
        <translation>± della variazione, in vittime (95 %)</translation>
    </message>
    <message>
        <source>With all inputs uncertain, the expected deaths lie between {0} and {1} a year nine times in ten. As set they are {2}, with a sampling error of ±{3}.</source>
        <translation>Con tutti i dati incerti, le vittime attese sono tra {0} e {1} all&apos;anno nove volte su dieci. Con i valori impostati sono {2}, con un errore di campionamento di ±{3}.</translation>
    </message>
    <message>
        <source>it is protected, or open in another program; close it there</source>
        <translation>è protetto, o è aperto in un altro programma; chiuderlo lì</translation>
    </message>
    <message>
        <source>this makes a tunnel of {0} m (allowed: up to {1} m). Give its portals (--portal-a, --portal-b).</source>
        <translation>ne risulta una galleria di {0} m (ammessi: fino a {1} m). Indicarne gli imbocchi (--portal-a, --portal-b).</translation>
    </message>
    <message>
        <source>The file counts from 0, so the project keeps its own chainage of portal A, {0}.</source>
        <translation>Il file conta da 0, quindi il progetto mantiene la propria progressiva dell&apos;imbocco A, {0}.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; can be read in two ways. Write it as 1+250, 1250 m or 12+50 ft.</source>
        <translation>&quot;{0}&quot; si può leggere in due modi. Scriverlo come 1+250, 1250 m o 12+50 ft.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not on the profile, which runs from {1} to {2}.</source>
        <translation>&quot;{0}&quot; non è sul profilo, che va da {1} a {2}.</translation>
    </message>
    <message>
        <source>{0} A station equation may skip it.</source>
        <translation>{0} Potrebbe cadere in un salto di progressiva.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; may be {1} or {2} m. Write it with its unit, and with no thousands separator.</source>
        <translation>&quot;{0}&quot; può valere {1} o {2} m. Scriverlo con la sua unità e senza separatore delle migliaia.</translation>
    </message>
    <message>
        <source>a station equation makes {0} occur twice. Write &quot;{0} R{1}&quot; for the first, or &quot;{0} R{2}&quot; for the second.</source>
        <translation>per un salto di progressiva, {0} compare due volte. Scrivere &quot;{0} R{1}&quot; per la prima o &quot;{0} R{2}&quot; per la seconda.</translation>
    </message>
    <message>
        <source>both portals are at {0}.</source>
        <translation>entrambi gli imbocchi sono a {0}.</translation>
    </message>
    <message>
        <source>No portals were given, so the first point, at {0}, is taken as portal A, and portal B is at {1}.</source>
        <translation>Gli imbocchi non sono stati indicati: il primo punto, a {0}, è preso come imbocco A, e l&apos;imbocco B è a {1}.</translation>
    </message>
    <message>
        <source>Portal A is at {0}, and portal B at {1}.</source>
        <translation>L&apos;imbocco A è a {0} e l&apos;imbocco B a {1}.</translation>
    </message>
    <message>
        <source>The project counts in metres, so its chainage of portal A is {0} m.</source>
        <translation>Il progetto conta in metri, quindi la sua progressiva dell&apos;imbocco A è {0} m.</translation>
    </message>
    <message>
        <source>{0} m from portal A, the drawing&apos;s chainage jumps from {1} to {2}. The project&apos;s runs on without a jump, so convert the chainages of exits and fans beyond it.</source>
        <translation>A {0} m dall&apos;imbocco A la progressiva del disegno salta da {1} a {2}. Quella del progetto prosegue senza salti: convertire quindi le progressive delle uscite e degli acceleratori oltre quel punto.</translation>
    </message>
    <message>
        <source>There are {0} such jumps in all.</source>
        <translation>In tutto i salti sono {0}.</translation>
    </message>
    <message>
        <source>A gradient such as 1 in 50 is uphill, unless it has a minus sign or says &quot;down&quot;.</source>
        <translation>Una pendenza come 1 in 50 è in salita, a meno che abbia il segno meno o la parola &quot;down&quot;.</translation>
    </message>
    <message>
        <source>a vertical segment of the type &quot;{0}&quot; is not read.</source>
        <translation>un segmento altimetrico del tipo &quot;{0}&quot; non viene letto.</translation>
    </message>
    <message>
        <source>a constant gradient starts at {0} % and ends at {1} %.</source>
        <translation>una livelletta inizia al {0} % e finisce al {1} %.</translation>
    </message>
    <message>
        <source>its length is not positive.</source>
        <translation>la sua lunghezza non è positiva.</translation>
    </message>
    <message>
        <source>it starts {0} m along the alignment, but the segment before it ends at {1} m.</source>
        <translation>inizia a {0} m lungo il tracciato, ma il segmento precedente finisce a {1} m.</translation>
    </message>
    <message>
        <source>it starts at a level of {0} m, but the segment before it ends at {1} m.</source>
        <translation>inizia alla quota di {0} m, ma il segmento precedente finisce a {1} m.</translation>
    </message>
    <message>
        <source>the vertical layout has no segment.</source>
        <translation>il profilo altimetrico non ha segmenti.</translation>
    </message>
    <message>
        <source>the schema of this file is &quot;{0}&quot;. Alignments are read from IFC 4.3 (IFC4X3).</source>
        <translation>lo schema di questo file è &quot;{0}&quot;. I tracciati si leggono da IFC 4.3 (IFC4X3).</translation>
    </message>
    <message>
        <source>The vertical segments belong to no alignment, and are read as one profile.</source>
        <translation>I segmenti altimetrici non appartengono ad alcun tracciato e sono letti come un unico profilo.</translation>
    </message>
    <message>
        <source>The alignment has no stations, so its chainage counts from its start.</source>
        <translation>Il tracciato non ha progressive, che sono quindi contate dal suo inizio.</translation>
    </message>
    <message>
        <source>The curves in plan are left out: {0}</source>
        <translation>Le curve planimetriche sono tralasciate: {0}</translation>
    </message>
    <message>
        <source>the segment #{0} is missing, or has no {1}.</source>
        <translation>il segmento #{0} manca, oppure non ha {1}.</translation>
    </message>
    <message>
        <source>this unit of length is not understood.</source>
        <translation>questa unità di lunghezza non è riconosciuta.</translation>
    </message>
    <message>
        <source>it has too many properties (allowed: up to {0}).</source>
        <translation>ha troppe proprietà (ammesse: fino a {0}).</translation>
    </message>
    <message>
        <source>a station is placed by a curve&apos;s parameter, which is not read.</source>
        <translation>una progressiva è collocata tramite il parametro di una curva, che non viene letto.</translation>
    </message>
    <message>
        <source>its station has no distance along the alignment.</source>
        <translation>la sua progressiva non ha una distanza lungo il tracciato.</translation>
    </message>
    <message>
        <source>The first station has no distance along the alignment, and is taken as its start.</source>
        <translation>La prima progressiva non ha una distanza lungo il tracciato ed è presa come suo inizio.</translation>
    </message>
    <message>
        <source>another referent gives this place another station.</source>
        <translation>un altro riferimento assegna a questo punto un&apos;altra progressiva.</translation>
    </message>
    <message>
        <source>the stations run the other way than {0} says.</source>
        <translation>le progressive corrono nel verso opposto a quello indicato da {0}.</translation>
    </message>
    <message>
        <source>this is XML of the kind &quot;{0}&quot;, not LandXML. Export LandXML, IFC as a STEP file (.ifc), or a table.</source>
        <translation>questo è un XML del tipo &quot;{0}&quot;, non LandXML. Esportare in LandXML, in IFC come file STEP (.ifc) o in una tabella.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; in {1} is not understood, and could change the result.</source>
        <translation>&quot;{0}&quot; in {1} non è riconosciuto e potrebbe cambiare il risultato.</translation>
    </message>
    <message>
        <source>the file states two units of length.</source>
        <translation>il file dichiara due unità di lunghezza.</translation>
    </message>
    <message>
        <source>{0} has no {1}.</source>
        <translation>{0} non ha {1}.</translation>
    </message>
    <message>
        <source>The file states another unit for its levels, of {0} m. Check the gradients.</source>
        <translation>Il file dichiara per le quote un&apos;altra unità, di {0} m. Controllare le pendenze.</translation>
    </message>
    <message>
        <source>the line of the surface has a gap.</source>
        <translation>la linea della superficie ha un&apos;interruzione.</translation>
    </message>
    <message>
        <source>{0} must hold a station and a level, but has {1} numbers.</source>
        <translation>{0} deve contenere una progressiva e una quota, ma ha {1} numeri.</translation>
    </message>
    <message>
        <source>{0} is not read.</source>
        <translation>{0} non viene letto.</translation>
    </message>
    <message>
        <source>these stations may be 20 m or 100 m apart. Write them in metres.</source>
        <translation>questi picchetti possono distare 20 m o 100 m. Scrivere le progressive in metri.</translation>
    </message>
    <message>
        <source>In the column {0}, 12+50 is read as 1250 m.</source>
        <translation>Nella colonna {0}, 12+50 è letto come 1250 m.</translation>
    </message>
    <message>
        <source>The column {0} has no unit, and is read in feet like {1}. If it is in metres, give its unit.</source>
        <translation>La colonna {0} non ha unità ed è letta in piedi come {1}. Se è in metri, indicarne l&apos;unità.</translation>
    </message>
    <message>
        <source>it is written as if in metres, but {0} is in feet.</source>
        <translation>è scritta come se fosse in metri, ma {0} è in piedi.</translation>
    </message>
    <message>
        <source>a station such as 10+00 may be in feet or in metres.</source>
        <translation>una progressiva come 10+00 può essere in piedi o in metri.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is beyond a station equation, whose jump a table does not give. Use LandXML, IFC or coordinates.</source>
        <translation>&quot;{0}&quot; è oltre un salto di progressiva, di cui una tabella non dà l&apos;entità. Usare LandXML, IFC o le coordinate.</translation>
    </message>
    <message>
        <source>{0} Give its unit ({1}:m, or :ft or :km).</source>
        <translation>{0} Indicarne l&apos;unità ({1}:m, oppure :ft o :km).</translation>
    </message>
    <message>
        <source>the vertical curve at {0} is said to be {1} m long, but its radius makes it {2} m.</source>
        <translation>il raccordo verticale a {0} è dichiarato lungo {1} m, ma dal suo raggio risulta di {2} m.</translation>
    </message>
    <message>
        <source>the profile has fewer than two points.</source>
        <translation>il profilo ha meno di due punti.</translation>
    </message>
    <message>
        <source>the point at {0} is not beyond the one before it.</source>
        <translation>il punto a {0} non è oltre quello precedente.</translation>
    </message>
    <message>
        <source>the vertical curve at {0} has a negative length.</source>
        <translation>il raccordo verticale a {0} ha lunghezza negativa.</translation>
    </message>
    <message>
        <source>the vertical curve at {0} is at an end of the profile, so one of its gradients is not known.</source>
        <translation>il raccordo verticale a {0} è a un estremo del profilo, quindi una delle sue pendenze non è nota.</translation>
    </message>
    <message>
        <source>the alignment has too many points or segments (allowed: up to {0}).</source>
        <translation>il tracciato ha troppi punti o segmenti (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>the vertical curves between {0} and {1} do not fit: they overlap by {2} m.</source>
        <translation>i raccordi verticali tra {0} e {1} non trovano posto: si sovrappongono di {2} m.</translation>
    </message>
    <message>
        <source>the station equation says that the chainage before it is {0}, but its place makes that {1}.</source>
        <translation>il salto di progressiva indica che la progressiva precedente è {0}, ma dalla sua posizione risulta {1}.</translation>
    </message>
    <message>
        <source>the profile runs from {0} to {1} m and the plan from {2} to {3} m, so they are not counted in the same way. Export the profile as a table of chainages and levels.</source>
        <translation>il profilo va da {0} a {1} m e la planimetria da {2} a {3} m, quindi non sono contati allo stesso modo. Esportare il profilo come tabella di progressive e quote.</translation>
    </message>
    <message>
        <source>The profile reaches beyond the plan, which runs from {0} to {1}. Check the portals.</source>
        <translation>Il profilo si estende oltre la planimetria, che va da {0} a {1}. Controllare gli imbocchi.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a chainage such as 12450, 12+450, 12.45 km or 10+00.00 ft.</source>
        <translation>&quot;{0}&quot; non è una progressiva come 12450, 12+450, 12,45 km o 10+00.00 ft.</translation>
    </message>
    <message>
        <source>the file has too many values (allowed: up to {0} million). Export the alignment alone.</source>
        <translation>il file ha troppi valori (ammessi: fino a {0} milioni). Esportare il solo tracciato.</translation>
    </message>
    <message>
        <source>the file is nested too deeply (allowed: up to {0} levels).</source>
        <translation>il file ha troppi livelli di annidamento (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>{0} is not a number.</source>
        <translation>{0} non è un numero.</translation>
    </message>
    <message>
        <source>the IFC file is damaged or cut short here.</source>
        <translation>qui il file IFC è danneggiato o troncato.</translation>
    </message>
    <message>
        <source>another entity has the same number.</source>
        <translation>un&apos;altra entità ha lo stesso numero.</translation>
    </message>
    <message>
        <source>the road needs more than {0} sections to be followed within {1} m. Give its portals, or a design in place of a survey.</source>
        <translation>servono più di {0} tratti per seguire la strada entro {1} m. Indicare gli imbocchi, oppure usare un profilo di progetto al posto di un rilievo.</translation>
    </message>
    <message>
        <source>at {0} this makes a gradient of {1} % (allowed: {2} to {3}).</source>
        <translation>a {0} ne risulta una pendenza del {1} % (ammessa: da {2} a {3}).</translation>
    </message>
    <message>
        <source>Vertical curves become straight sections that keep within {0} m of the road&apos;s level.</source>
        <translation>I raccordi verticali diventano tratti rettilinei che restano entro {0} m dalla quota della strada.</translation>
    </message>
    <message>
        <source>The {0} points are thinned to {1}, which keep within {2} m of their levels.</source>
        <translation>I {0} punti sono ridotti a {1}, che restano entro {2} m dalle loro quote.</translation>
    </message>
    <message>
        <source>the file has too many XML elements and attributes (allowed: up to {0} million). Export the alignment without surfaces.</source>
        <translation>il file ha troppi elementi e attributi XML (ammessi: fino a {0} milioni). Esportare il tracciato senza superfici.</translation>
    </message>
    <message>
        <source>the XML is damaged or cut short: {0}.</source>
        <translation>l&apos;XML è danneggiato o troncato: {0}.</translation>
    </message>
    <message>
        <source>the DOCTYPE declares entities or defaults, which are never fetched or expanded. Export the file without them.</source>
        <translation>il DOCTYPE dichiara entità o valori predefiniti, che non vengono mai scaricati né espansi. Esportare il file senza di essi.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; in {1} is not a number with a decimal point.</source>
        <translation>&quot;{0}&quot; in {1} non è un numero con il punto decimale.</translation>
    </message>
    <message>
        <source>beside {0} it is a coordinate, and exits need chainages.</source>
        <translation>accanto a {0} è una coordinata, mentre per le uscite servono le progressive.</translation>
    </message>
    <message>
        <source>beside chainages in feet it may be in feet or in metres.</source>
        <translation>accanto a progressive in piedi può essere in piedi o in metri.</translation>
    </message>
    <message>
        <source>in metres, all exits would be within {0} m of portal A.</source>
        <translation>in metri, tutte le uscite sarebbero entro {0} m dall&apos;imbocco A.</translation>
    </message>
    <message>
        <source>Portal A is taken to be at {0} m of the table&apos;s chainage.</source>
        <translation>L&apos;imbocco A è posto a {0} m nella progressiva della tabella.</translation>
    </message>
    <message>
        <source>the file has too many alignments or profiles (allowed: up to {0}).</source>
        <translation>il file ha troppi tracciati o profili (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>there is no &quot;{0}&quot; to choose (there are: {1}).</source>
        <translation>&quot;{0}&quot; non è tra le scelte possibili (ci sono: {1}).</translation>
    </message>
    <message>
        <source>the alignment &quot;{0}&quot; has no vertical profile.</source>
        <translation>il tracciato &quot;{0}&quot; non ha un profilo altimetrico.</translation>
    </message>
    <message>
        <source>the alignment &quot;{0}&quot; has only the lines of surfaces, which may be the ground above the tunnel. If one is the road, choose it (--profile): {1}.</source>
        <translation>il tracciato &quot;{0}&quot; ha solo linee di superfici, che potrebbero essere il terreno sopra la galleria. Se una è la strada, sceglierla (--profile): {1}.</translation>
    </message>
    <message>
        <source>the alignment &quot;{0}&quot; has several profiles. Choose one (--profile): {1}.</source>
        <translation>il tracciato &quot;{0}&quot; ha più profili. Sceglierne uno (--profile): {1}.</translation>
    </message>
    <message>
        <source>this is a packed IFC file. Unpack it as a ZIP file first.</source>
        <translation>questo è un file IFC compresso. Estrarlo prima come file ZIP.</translation>
    </message>
    <message>
        <source>the file has no alignment with a vertical profile. Export it again with the profile.</source>
        <translation>il file non ha alcun tracciato con un profilo altimetrico. Esportarlo di nuovo con il profilo.</translation>
    </message>
    <message>
        <source>the file has several alignments. Choose one (--alignment): {0}.</source>
        <translation>il file ha più tracciati. Sceglierne uno (--alignment): {0}.</translation>
    </message>
    <message>
        <source>the unit of length is not known. Give one (--unit): {0}.</source>
        <translation>l&apos;unità di lunghezza non è nota. Indicarne una (--unit): {0}.</translation>
    </message>
    <message>
        <source>the file states a unit of {0} m, which is not {1}.</source>
        <translation>il file dichiara un&apos;unità di {0} m, che non è {1}.</translation>
    </message>
    <message>
        <source>Alignment &quot;{0}&quot;, profile &quot;{1}&quot;: from {2} to {3}, with lengths in {4}.</source>
        <translation>Tracciato &quot;{0}&quot;, profilo &quot;{1}&quot;: da {2} a {3}, con lunghezze in {4}.</translation>
    </message>
    <message>
        <source>This is the line of a surface, not a design. Make sure that it is the road.</source>
        <translation>Questa è la linea di una superficie, non un profilo di progetto. Accertarsi che sia la strada.</translation>
    </message>
    <message>
        <source>it may be a chainage or a coordinate. Give it the role chainage, or another column the role northing (--column).</source>
        <translation>può essere una progressiva o una coordinata. Assegnarle il ruolo chainage, oppure assegnare a un&apos;altra colonna il ruolo northing (--column).</translation>
    </message>
    <message>
        <source>The column {0} is read as the chainage.</source>
        <translation>La colonna {0} è letta come progressiva.</translation>
    </message>
    <message>
        <source>The lengths are added up from 0; the column {0} is not used.</source>
        <translation>Le lunghezze sono sommate a partire da 0; la colonna {0} non è usata.</translation>
    </message>
    <message>
        <source>it is too short for the coordinates, and may only number the points. If so, leave it out.</source>
        <translation>è troppo corta rispetto alle coordinate e potrebbe solo numerare i punti. In tal caso, escluderla.</translation>
    </message>
    <message>
        <source>Line {0} is {1} m from the one before by its chainage, but {2} m by its coordinates. Unless the road curves that much, check the units, and look for a station equation.</source>
        <translation>La riga {0} dista dalla precedente {1} m secondo la progressiva, ma {2} m secondo le coordinate. Se la strada non curva così tanto, controllare le unità e cercare un salto di progressiva.</translation>
    </message>
    <message>
        <source>this stretch ends at {0} m, but the next starts at {1} m.</source>
        <translation>questo tratto finisce a {0} m, ma il successivo inizia a {1} m.</translation>
    </message>
    <message>
        <source>the line turns back here. The points must follow one line of the road, in order.</source>
        <translation>qui la linea torna indietro. I punti devono seguire, in ordine, una sola linea della strada.</translation>
    </message>
    <message>
        <source>The chainage is measured in plan from the first point, straight from point to point.</source>
        <translation>La progressiva è misurata in pianta dal primo punto, in linea retta da un punto all&apos;altro.</translation>
    </message>
    <message>
        <source>in metres, the road would be only {0} m long.</source>
        <translation>in metri, la strada sarebbe lunga solo {0} m.</translation>
    </message>
    <message>
        <source>The table mixes feet and metres, as its headings say. Check the gradients.</source>
        <translation>La tabella mescola piedi e metri, come dicono le intestazioni. Controllare le pendenze.</translation>
    </message>
    <message>
        <source>The gradients come from the levels; the column {0} is not used.</source>
        <translation>Le pendenze sono ricavate dalle quote; la colonna {0} non è usata.</translation>
    </message>
    <message>
        <source>The chainage falls. A positive gradient is taken as uphill in the order of the rows, not in that of the chainage.</source>
        <translation>La progressiva è decrescente. Una pendenza positiva è intesa in salita nell&apos;ordine delle righe, non in quello delle progressive.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; may be minutes and seconds, or hours and minutes. Give the column the unit mm:ss or hh:mm.</source>
        <translation>&quot;{0}&quot; può indicare minuti e secondi, oppure ore e minuti. Assegnare alla colonna l&apos;unità mm:ss o hh:mm.</translation>
    </message>
    <message>
        <source>Times of two parts are read as minutes and seconds.</source>
        <translation>I tempi in due parti sono letti come minuti e secondi.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a time such as 12:30 or 0:12:30.</source>
        <translation>&quot;{0}&quot; non è un tempo come 12:30 o 0:12:30.</translation>
    </message>
    <message>
        <source>The times are those of a clock, and are counted from the first row, {0}.</source>
        <translation>I tempi sono orari, e sono contati dalla prima riga, {0}.</translation>
    </message>
    <message>
        <source>Rows without a heat release that are left out: {0}.</source>
        <translation>Righe senza potenza termica che sono escluse: {0}.</translation>
    </message>
    <message>
        <source>The time goes back at line {0}, as after a restart. The later rows replace {1} earlier ones.</source>
        <translation>Il tempo torna indietro alla riga {0}, come dopo un riavvio. Le righe successive ne sostituiscono {1} precedenti.</translation>
    </message>
    <message>
        <source>Values below zero that are taken for noise and set to 0: {0}, down to {1} MW.</source>
        <translation>Valori negativi considerati rumore e posti a 0: {0}, fino a {1} MW.</translation>
    </message>
    <message>
        <source>the device &quot;{0}&quot; does not give {1} at one place and time ({2}). Run FDS without that, or leave the device out (--leave-out).</source>
        <translation>il sensore &quot;{0}&quot; non dà {1} in un solo punto e istante ({2}). Eseguire FDS senza questa impostazione, o escludere il sensore (--leave-out).</translation>
    </message>
    <message>
        <source>The rows are averaged over a window of {0} s, {1} at a time; shorter peaks are smoothed.</source>
        <translation>Le righe sono mediate su una finestra di {0} s, {1} alla volta; i picchi più brevi sono attenuati.</translation>
    </message>
    <message>
        <source>its unit is &quot;{0}&quot;, but by the input file it would be &quot;{1}&quot;. Are they of one run?</source>
        <translation>la sua unità è &quot;{0}&quot;, ma secondo il file di input sarebbe &quot;{1}&quot;. Sono della stessa simulazione?</translation>
    </message>
    <message>
        <source>CONVERSION_FACTOR and CONVERSION_ADDEND are undone, to get the values that FDS worked out.</source>
        <translation>CONVERSION_FACTOR e CONVERSION_ADDEND sono annullati, per ottenere i valori calcolati da FDS.</translation>
    </message>
    <message>
        <source>UNITS without CONVERSION_FACTOR only changes a heading, so such columns are read in FDS&apos;s own unit, {0}.</source>
        <translation>UNITS senza CONVERSION_FACTOR cambia solo l&apos;intestazione, quindi tali colonne sono lette nell&apos;unità di FDS, {0}.</translation>
    </message>
    <message>
        <source>The visibility factor is taken as {0}. If the run had another, such as 8 for lit signs, give it (--visibility-factor).</source>
        <translation>Il fattore di visibilità è assunto pari a {0}. Se la simulazione ne aveva un altro, come 8 per i segnali luminosi, indicarlo (--visibility-factor).</translation>
    </message>
    <message>
        <source>Extinction is {0} over the visibility, and 0 where that is FDS&apos;s greatest.</source>
        <translation>L&apos;estinzione è {0} diviso la visibilità, e 0 dove questa è la massima di FDS.</translation>
    </message>
    <message>
        <source>Extinction is the density of soot times {0} m²/kg.</source>
        <translation>L&apos;estinzione è la densità della fuliggine per {0} m²/kg.</translation>
    </message>
    <message>
        <source>Extinction is the density of soot times FDS&apos;s usual {0} m²/kg. If the run had another coefficient, give it (--mass-extinction).</source>
        <translation>L&apos;estinzione è la densità della fuliggine per i consueti {0} m²/kg di FDS. Se la simulazione aveva un altro coefficiente, indicarlo (--mass-extinction).</translation>
    </message>
    <message>
        <source>the jet fans do not fit one behind another in the FDS mesh. Prescribe the solver&apos;s air speed.</source>
        <translation>gli acceleratori non trovano posto uno dietro l&apos;altro nella griglia di FDS. Imporre la velocità dell&apos;aria del solutore.</translation>
    </message>
    <message>
        <source>No ordinary fuel has this heat of combustion and these yields. The model burns more of a weaker one, which gives the same heat, soot and CO.</source>
        <translation>Nessun combustibile comune ha questo calore di combustione e queste rese. Il modello ne brucia di più di uno più povero, che dà gli stessi calore, fuliggine e CO.</translation>
    </message>
    <message>
        <source>{0} columns and {1} devices are named &quot;{2}&quot;, so it is not plain which is which. Give the input file of this run and all parts of its device file, or leave that name out (--leave-out).</source>
        <translation>{0} colonne e {1} sensori si chiamano &quot;{2}&quot;, quindi non è chiaro come si corrispondano. Indicare il file di input di questa simulazione e tutte le parti del file dei sensori, o escludere quel nome (--leave-out).</translation>
    </message>
    <message>
        <source>These devices have no column, so a part of the device file may be missing: {0}.</source>
        <translation>Questi sensori non hanno una colonna, quindi può mancare una parte del file dei sensori: {0}.</translation>
    </message>
    <message>
        <source>{0} and {1} have different times, so they are not parts of one run.</source>
        <translation>{0} e {1} hanno tempi diversi, quindi non sono parti della stessa simulazione.</translation>
    </message>
    <message>
        <source>Left out, because they do not give the air at one place and time ({0}): {1}.</source>
        <translation>Esclusi, perché non danno l&apos;aria in un solo punto e istante ({0}): {1}.</translation>
    </message>
    <message>
        <source>no column gives the air at one place and time; &quot;{0}&quot;, for one, does not ({1}).</source>
        <translation>nessuna colonna dà l&apos;aria in un solo punto e istante; &quot;{0}&quot;, per esempio, non la dà ({1}).</translation>
    </message>
    <message>
        <source>the input file writes no device to this file. A line of POINTS needs TIME_HISTORY=.TRUE.</source>
        <translation>il file di input non scrive alcun sensore in questo file. Una linea di POINTS richiede TIME_HISTORY=.TRUE.</translation>
    </message>
    <message>
        <source>The parts of the device file are read together: {0}.</source>
        <translation>Le parti del file dei sensori sono lette insieme: {0}.</translation>
    </message>
    <message>
        <source>Warning: the burner starts at {0} s in the model, but ignition is taken at {1} s, so people get {2} s of clean air. Unless that is meant, give the time of ignition (--ignition).</source>
        <translation>Attenzione: nel modello il bruciatore parte a {0} s, ma l&apos;innesco è assunto a {1} s, quindi le persone hanno {2} s di aria pulita. Se non è voluto, indicare l&apos;istante dell&apos;innesco (--ignition).</translation>
    </message>
    <message>
        <source>Warning: the burner starts at {0} s in the model, but ignition is taken at {1} s, so the fire has a start of {2} s. Unless that is meant, give the time of ignition (--ignition).</source>
        <translation>Attenzione: nel modello il bruciatore parte a {0} s, ma l&apos;innesco è assunto a {1} s, quindi l&apos;incendio ha un anticipo di {2} s. Se non è voluto, indicare l&apos;istante dell&apos;innesco (--ignition).</translation>
    </message>
    <message>
        <source>there are too many devices (allowed: up to {0}).</source>
        <translation>ci sono troppi sensori (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>it has no single place</source>
        <translation>non ha una posizione unica</translation>
    </message>
    <message>
        <source>{0} of &amp;{1} is not understood, and could move the devices or the fire.</source>
        <translation>{0} di &amp;{1} non è riconosciuto, e potrebbe spostare i sensori o l&apos;incendio.</translation>
    </message>
    <message>
        <source>there are too many meshes or burners (allowed: up to {0}).</source>
        <translation>ci sono troppe griglie o troppi bruciatori (ammessi: fino a {0}).</translation>
    </message>
    <message>
        <source>AXIS has no direction.</source>
        <translation>AXIS non ha una direzione.</translation>
    </message>
    <message>
        <source>the device &quot;{0}&quot; is impossibly far away.</source>
        <translation>il sensore &quot;{0}&quot; è a una distanza impossibile.</translation>
    </message>
    <message>
        <source>a statistic of a box over {0} m long or {1} m high</source>
        <translation>una statistica di un volume lungo più di {0} m o alto più di {1} m</translation>
    </message>
    <message>
        <source>with TIME_SHRINK_FACTOR the smoke does not move in real time, so the run cannot be used.</source>
        <translation>con TIME_SHRINK_FACTOR il fumo non si muove in tempo reale, quindi la simulazione non si può usare.</translation>
    </message>
    <message>
        <source>{0} is {1}; it must be above 0.</source>
        <translation>{0} è {1}; deve essere maggiore di 0.</translation>
    </message>
    <message>
        <source>There are burners from {0} to {1} m, so the place of the fire is not checked.</source>
        <translation>Ci sono bruciatori da {0} a {1} m, quindi la posizione dell&apos;incendio non è controllata.</translation>
    </message>
    <message>
        <source>The burner is switched by &quot;{0}&quot;, at a time that the input file does not give. Check the time of ignition (--ignition).</source>
        <translation>Il bruciatore è comandato da &quot;{0}&quot;, in un istante che il file di input non indica. Controllare l&apos;istante dell&apos;innesco (--ignition).</translation>
    </message>
    <message>
        <source>Warning: the devices also spread {0} m across that line. If the tunnel bends or lies askew, or some are in another tube, give their places in a table.</source>
        <translation>Attenzione: i sensori si estendono anche per {0} m di traverso a quella linea. Se la galleria è curva od obliqua, o alcuni sono in un altro fornice, indicarne le posizioni in una tabella.</translation>
    </message>
    <message>
        <source>FDS passes over a group that is in small letters or follows a tab, so these lines are not read: {0}.</source>
        <translation>FDS ignora un gruppo scritto in minuscolo o preceduto da una tabulazione, quindi queste righe non sono lette: {0}.</translation>
    </message>
    <message>
        <source>&amp;CATF names &quot;{0}&quot;, and other files cannot be opened from here.</source>
        <translation>&amp;CATF indica &quot;{0}&quot;, e da qui non si possono aprire altri file.</translation>
    </message>
    <message>
        <source>&amp;CATF may name up to {0} files, by up to {1} characters.</source>
        <translation>&amp;CATF può indicare fino a {0} file, con nomi fino a {1} caratteri.</translation>
    </message>
    <message>
        <source>FDS does not follow &amp;CATF in a file that is itself joined.</source>
        <translation>FDS non segue &amp;CATF in un file che è a sua volta incluso.</translation>
    </message>
    <message>
        <source>{0} is &quot;{1}&quot; (allowed: .TRUE. or .FALSE.).</source>
        <translation>{0} è &quot;{1}&quot; (ammessi: .TRUE. o .FALSE.).</translation>
    </message>
    <message>
        <source>{0}_ID is &quot;{1}&quot;, but no &amp;{0} has that ID.</source>
        <translation>{0}_ID è &quot;{1}&quot;, ma nessun &amp;{0} ha quell&apos;ID.</translation>
    </message>
    <message>
        <source>the subscript ({0}) has a stride, which is not read.</source>
        <translation>l&apos;indice ({0}) ha un passo, che non viene letto.</translation>
    </message>
    <message>
        <source>the first column is not Time, as it is in the files that FDS writes.</source>
        <translation>la prima colonna non è Time, come nei file scritti da FDS.</translation>
    </message>
    <message>
        <source>only files in the input file&apos;s folder or below it are read. Copy it there, or use the _cat.fds file that FDS wrote.</source>
        <translation>sono letti solo i file nella cartella del file di input o nelle sue sottocartelle. Copiarlo lì, o usare il file _cat.fds scritto da FDS.</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>questo file non esiste.</translation>
    </message>
    <message>
        <source>the input file has {0}={1}, but {2} was given.</source>
        <translation>il file di input ha {0}={1}, ma è stato indicato {2}.</translation>
    </message>
    <message>
        <source>there is no device &quot;{0}&quot; to leave out.</source>
        <translation>non c&apos;è un sensore &quot;{0}&quot; da escludere.</translation>
    </message>
    <message>
        <source>Warning: the energy budget in {0} misses by {1} % of the fire&apos;s heat, which is lost, so the smoke is too cool. Run FDS on a finer, more even mesh.</source>
        <translation>Attenzione: il bilancio di energia in {0} ha uno scarto pari al {1} % del calore dell&apos;incendio, che va perso, quindi il fumo è troppo freddo. Eseguire FDS su una griglia più fine e regolare.</translation>
    </message>
    <message>
        <source>Warning: the energy budget in {0} misses by {1} % of the fire&apos;s heat, which is gained, so the smoke is too hot. Run FDS on a finer, more even mesh.</source>
        <translation>Attenzione: il bilancio di energia in {0} ha uno scarto pari al {1} % del calore dell&apos;incendio, in eccesso, quindi il fumo è troppo caldo. Eseguire FDS su una griglia più fine e regolare.</translation>
    </message>
    <message>
        <source>The energy budget was not checked. {0}: {1}</source>
        <translation>Il bilancio di energia non è stato controllato. {0}: {1}</translation>
    </message>
    <message>
        <source>Check the unit of the heat release: vehicles burn with about 1 to 300 MW.</source>
        <translation>Verificare l&apos;unità della potenza termica: i veicoli bruciano con circa 1–300 MW.</translation>
    </message>
    <message>
        <source>Check the unit of the time: vehicles burn for minutes or a few hours.</source>
        <translation>Verificare l&apos;unità del tempo: i veicoli bruciano per minuti o poche ore.</translation>
    </message>
    <message>
        <source>After {0} s the fire stays at its last value, {1} MW.</source>
        <translation>Dopo {0} s l&apos;incendio resta al suo ultimo valore, {1} MW.</translation>
    </message>
    <message>
        <source>there are too many columns of counts (allowed: {0}).</source>
        <translation>ci sono troppe colonne di conteggi (ammesse: {0}).</translation>
    </message>
    <message>
        <source>Check: {0} is taken, which is for all directions. For a one-way tube choose one of {1} (--direction).</source>
        <translation>Da verificare: si usa {0}, che vale per tutte le direzioni. Per un fornice monodirezionale scegliere tra {1} (--direction).</translation>
    </message>
    <message>
        <source>one of the columns {0} may include the others. Give the role heavy to each that is to be added.</source>
        <translation>una delle colonne {0} potrebbe comprendere le altre. Assegnare il ruolo heavy a ciascuna di quelle da sommare.</translation>
    </message>
    <message>
        <source>it is the sum of the columns before it. If those are days, give them the role day_flow; if not, give this one the role flow.</source>
        <translation>è la somma delle colonne che la precedono. Se queste sono giorni, assegnare loro il ruolo day_flow; altrimenti assegnare a questa il ruolo flow.</translation>
    </message>
    <message>
        <source>no column has all vehicles, and this one may be their total or one more class. Give it the role flow, or leave it out, or give the role light or heavy to every class.</source>
        <translation>nessuna colonna ha tutti i veicoli, e questa può essere il loro totale o un&apos;altra classe. Assegnarle il ruolo flow, oppure escluderla, oppure assegnare il ruolo light o heavy a ogni classe.</translation>
    </message>
    <message>
        <source>{0} is read as {1}. If that is wrong, give the column the unit day-first, month-first or year-first.</source>
        <translation>{0} è letto come {1}. Se non è corretto, assegnare alla colonna l&apos;unità day-first, month-first o year-first.</translation>
    </message>
    <message>
        <source>that month has no day {0}.</source>
        <translation>quel mese non ha il giorno {0}.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not the name of a day of the week.</source>
        <translation>&quot;{0}&quot; non è il nome di un giorno della settimana.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a whole number from {1} to {2}.</source>
        <translation>&quot;{0}&quot; non è un numero intero da {1} a {2}.</translation>
    </message>
    <message>
        <source>its unit is {0}, but the rows are {1} minutes apart. If each has the vehicles of that time, give the column the unit per-interval.</source>
        <translation>la sua unità è {0}, ma le righe distano {1} minuti. Se ciascuna riporta i veicoli di quel periodo, assegnare alla colonna l&apos;unità per-interval.</translation>
    </message>
    <message>
        <source>every value is a multiple of {0}, so they may be vehicles an hour. Give the column the unit per-hour or per-interval.</source>
        <translation>ogni valore è un multiplo di {0}, quindi potrebbero essere veicoli all&apos;ora. Assegnare alla colonna l&apos;unità per-hour o per-interval.</translation>
    </message>
    <message>
        <source>Check column {0}: {1}</source>
        <translation>Verificare la colonna {0}: {1}</translation>
    </message>
    <message>
        <source>All vehicles: {0}, read as vehicles a day.</source>
        <translation>Tutti i veicoli: {0}, letti come veicoli al giorno.</translation>
    </message>
    <message>
        <source>All vehicles: {0}, read as the number counted in {1} min.</source>
        <translation>Tutti i veicoli: {0}, letti come numero contato in {1} min.</translation>
    </message>
    <message>
        <source>Heavy vehicles: {0}.</source>
        <translation>Veicoli pesanti: {0}.</translation>
    </message>
    <message>
        <source>Heavy share: {0}.</source>
        <translation>Quota di pesanti: {0}.</translation>
    </message>
    <message>
        <source>it has more than {0} values, which is too many for lanes or classes.</source>
        <translation>ha più di {0} valori, troppi per corsie o classi.</translation>
    </message>
    <message>
        <source>lane</source>
        <translation>corsia</translation>
    </message>
    <message>
        <source>the lanes have several totals; choose among {0} (--lane).</source>
        <translation>le corsie hanno più totali; scegliere tra {0} (--lane).</translation>
    </message>
    <message>
        <source>Lanes that are added up: {0}.</source>
        <translation>Corsie sommate: {0}.</translation>
    </message>
    <message>
        <source>Lanes that are left out: {0}.</source>
        <translation>Corsie escluse: {0}.</translation>
    </message>
    <message>
        <source>class of vehicle</source>
        <translation>classe di veicolo</translation>
    </message>
    <message>
        <source>one class of heavy vehicles may include another. Choose those to add among {0} (--heavy-class).</source>
        <translation>una classe di veicoli pesanti potrebbe comprenderne un&apos;altra. Scegliere quelle da sommare tra {0} (--heavy-class).</translation>
    </message>
    <message>
        <source>Classes that make up all vehicles: {0}.</source>
        <translation>Classi che formano il totale dei veicoli: {0}.</translation>
    </message>
    <message>
        <source>Classes that are heavy: {0}.</source>
        <translation>Classi pesanti: {0}.</translation>
    </message>
    <message>
        <source>No class is known to be heavy. Choose among {0} (--heavy-class).</source>
        <translation>Nessuna classe è riconosciuta come pesante. Scegliere tra {0} (--heavy-class).</translation>
    </message>
    <message>
        <source>no interval has a count for every lane and class. If that column means something else, leave it out.</source>
        <translation>nessun intervallo ha un conteggio per ogni corsia e classe. Se quella colonna indica altro, escluderla.</translation>
    </message>
    <message>
        <source>Intervals that lack a lane or a class, and so are unknown: {0}.</source>
        <translation>Intervalli privi di una corsia o di una classe, e quindi ignoti: {0}.</translation>
    </message>
    <message>
        <source>line {0} has a count for the same time, with &quot;{1}&quot; here in place of &quot;{2}&quot;. Give this column its role: site, direction, lane, class, date or time.</source>
        <translation>la riga {0} ha un conteggio per lo stesso orario, con &quot;{1}&quot; qui al posto di &quot;{2}&quot;. Assegnare a questa colonna il suo ruolo: site, direction, lane, class, date o time.</translation>
    </message>
    <message>
        <source>line {0} has a count for the same time, and no column tells them apart. Keep one of them.</source>
        <translation>la riga {0} ha un conteggio per lo stesso orario, e nessuna colonna li distingue. Tenerne uno solo.</translation>
    </message>
    <message>
        <source>Rows that repeat an earlier count and are left out: {0}.</source>
        <translation>Righe escluse perché ripetono un conteggio precedente: {0}.</translation>
    </message>
    <message>
        <source>An hour comes twice on {0}, as when the clocks go back. Both counts go into the mean.</source>
        <translation>Un&apos;ora compare due volte il {0}, come al ritorno dell&apos;ora solare. Entrambi i conteggi entrano nella media.</translation>
    </message>
    <message>
        <source>Check: the times are in UTC, and so are the hours of the profile. If the site&apos;s clocks differ, give their offset (--utc-offset).</source>
        <translation>Da verificare: gli orari sono in UTC, e così le ore del profilo. Se l&apos;ora locale è diversa, indicarne lo scarto (--utc-offset).</translation>
    </message>
    <message>
        <source>The zone that is written with the times is taken to be the site&apos;s. If it is not, give the site&apos;s offset (--utc-offset).</source>
        <translation>Il fuso scritto con gli orari è considerato quello della postazione. Se non lo è, indicare lo scarto della postazione (--utc-offset).</translation>
    </message>
    <message>
        <source>the counts are not for hours or equal parts of an hour (their usual step: {0} minutes). If each is a day&apos;s total, give the column of flows the unit per-day.</source>
        <translation>i conteggi non sono per ore o parti uguali di un&apos;ora (passo abituale: {0} minuti). Se ciascuno è il totale di un giorno, assegnare alla colonna dei flussi l&apos;unità per-day.</translation>
    </message>
    <message>
        <source>In column {0}, {1} is taken for a counter&apos;s code for a missing count. Cells that have it: {2}.</source>
        <translation>Nella colonna {0}, {1} è considerato il codice del contatore per un dato mancante. Celle che lo contengono: {2}.</translation>
    </message>
    <message>
        <source>{0} is not a count (allowed: 0 to {1}, or blank if missing).</source>
        <translation>{0} non è un conteggio (ammesso: da 0 a {1}, o vuoto se manca).</translation>
    </message>
    <message>
        <source>Check: {0} hours of zeros, at times when other days have traffic, are taken for outages of the counter and left out. They start at {1}. If the road was closed, keep the zeros (--keep-zeros).</source>
        <translation>Da verificare: {0} ore di zeri, in orari in cui gli altri giorni hanno traffico, sono considerate guasti del contatore ed escluse. Iniziano a: {1}. Se la strada era chiusa, mantenere gli zeri (--keep-zeros).</translation>
    </message>
    <message>
        <source>Check: these days have under a quarter of the mean traffic, or over 2.5 times as much: {0}. They are in the mean; if the counter was at fault, blank them.</source>
        <translation>Da verificare: questi giorni hanno meno di un quarto del traffico medio, o più di 2,5 volte tanto: {0}. Sono nella media; se il contatore era guasto, svuotarne le celle.</translation>
    </message>
    <message>
        <source>Check: the busiest hour, {0}, is at night. The times may be in another zone, or the counts may be running totals.</source>
        <translation>Da verificare: l&apos;ora di punta, {0}, è di notte. Gli orari potrebbero essere di un altro fuso, o i conteggi totali progressivi.</translation>
    </message>
    <message>
        <source>Check: the hour {0} has {1} % of the day&apos;s traffic; about 10 % is usual.</source>
        <translation>Da verificare: l&apos;ora {0} ha il {1} % del traffico giornaliero; di solito è circa il 10 %.</translation>
    </message>
    <message>
        <source>Check: the hours {0} have no vehicle on any day. These zeros are taken as true; if the counter was off, blank them.</source>
        <translation>Da verificare: le ore {0} non hanno veicoli in alcun giorno. Questi zeri sono presi per veri; se il contatore era spento, svuotarne le celle.</translation>
    </message>
    <message>
        <source>Check: one interval has {0} vehicles, and nearly all others have at most {1}. If the counter was at fault, blank it.</source>
        <translation>Da verificare: un intervallo ha {0} veicoli, e quasi tutti gli altri al massimo {1}. Se il contatore era guasto, svuotarne la cella.</translation>
    </message>
    <message>
        <source>Check: on {0} the same count comes {1} or more times running. If the counter was stuck, blank them.</source>
        <translation>Da verificare: il {0} lo stesso conteggio compare {1} o più volte di seguito. Se il contatore era bloccato, svuotarne le celle.</translation>
    </message>
    <message>
        <source>Check: {0} vehicles a day are more than nearly any tube carries. The counts may be rates, or sums over days or directions.</source>
        <translation>Da verificare: {0} veicoli al giorno superano il traffico di quasi ogni fornice. I conteggi potrebbero essere portate orarie, o somme di più giorni o direzioni.</translation>
    </message>
    <message>
        <source>Check: {0} % of the vehicles are heavy; 5 to 30 % is usual.</source>
        <translation>Da verificare: il {0} % dei veicoli è pesante; di solito è dal 5 al 30 %.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is no offset from UTC. Write it as +1 or -3:30.</source>
        <translation>&quot;{0}&quot; non è uno scarto da UTC. Scriverlo come +1 o -3:30.</translation>
    </message>
    <message>
        <source>the summer time &quot;{0}&quot; is not known (allowed: {1}).</source>
        <translation>l&apos;ora legale &quot;{0}&quot; non è nota (ammesse: {1}).</translation>
    </message>
    <message>
        <source>a summer time needs the offset of the site&apos;s standard time from UTC too.</source>
        <translation>l&apos;ora legale richiede anche lo scarto da UTC dell&apos;ora solare della postazione.</translation>
    </message>
    <message>
        <source>a summer time needs counts with dates.</source>
        <translation>l&apos;ora legale richiede conteggi con le date.</translation>
    </message>
    <message>
        <source>The times are moved from their zone, or else from UTC, to UTC{0} with the summer time of {1}.</source>
        <translation>Gli orari sono portati dal loro fuso, o altrimenti da UTC, a UTC{0} con l&apos;ora legale di {1}.</translation>
    </message>
    <message>
        <source>The times are moved from their zone, or else from UTC, to UTC{0} with no summer time.</source>
        <translation>Gli orari sono portati dal loro fuso, o altrimenti da UTC, a UTC{0} senza ora legale.</translation>
    </message>
    <message>
        <source>the headings {0} are no times of day, and their columns do not fill a day.</source>
        <translation>le intestazioni {0} non sono orari, e le loro colonne non coprono un giorno.</translation>
    </message>
    <message>
        <source>Rows of totals or remarks that are left out: {0}.</source>
        <translation>Righe di totali o di note che sono escluse: {0}.</translation>
    </message>
    <message>
        <source>Check: {0} vehicles in the busiest hour are more than the tube&apos;s {1} lanes can carry. The counts may be for both tubes.</source>
        <translation>Da verificare: {0} veicoli nell&apos;ora di punta superano la capacità delle {1} corsie del fornice. I conteggi potrebbero valere per entrambi i fornici.</translation>
    </message>
    <message>
        <source>The file has daily totals only. The hours shown follow the default profile, and a project keeps its own.</source>
        <translation>Il file ha solo totali giornalieri. Le ore mostrate seguono il profilo predefinito, e il progetto mantiene il proprio.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>the file&apos;s encoding is not UTF-8, which may be the cause. If it is Shift-JIS or another code page, save it as UTF-8.</source>
        <translation>la codifica del file non è UTF-8, e questa può essere la causa. Se è Shift-JIS o un&apos;altra tabella di codici, salvarlo in UTF-8.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; may be column {1} or column {2}. Give its number.</source>
        <translation>&quot;{0}&quot; può essere la colonna {1} o la colonna {2}. Indicarne il numero.</translation>
    </message>
    <message>
        <source>this is an FDS input file, which is not read here. For a fire curve, import the _hrr.csv that FDS writes when it runs.</source>
        <translation>questo è un file di input di FDS, che qui non viene letto. Per una curva d&apos;incendio, importare il file _hrr.csv che FDS scrive durante il calcolo.</translation>
    </message>
    <message>
        <source>this is XML or a web page, not a table. Open it in a spreadsheet, and save it as CSV or XLSX.</source>
        <translation>questo è XML o una pagina web, non una tabella. Aprirlo in un foglio di calcolo e salvarlo come CSV o XLSX.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mese</translation>
    </message>
    <message>
        <source>Day of the month</source>
        <translation>Giorno del mese</translation>
    </message>
    <message>
        <source>Day of the week</source>
        <translation>Giorno della settimana</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation>Fine dell&apos;intervallo</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>Corsia</translation>
    </message>
    <message>
        <source>Class of vehicle</source>
        <translation>Classe di veicolo</translation>
    </message>
    <message>
        <source>Vehicles in one lane</source>
        <translation>Veicoli in una corsia</translation>
    </message>
    <message>
        <source>Vehicles at the heading&apos;s time</source>
        <translation>Veicoli all&apos;orario dell&apos;intestazione</translation>
    </message>
    <message>
        <source>Vehicles on the heading&apos;s day</source>
        <translation>Veicoli nel giorno dell&apos;intestazione</translation>
    </message>
    <message>
        <source>Btu/s</source>
        <translation>Btu/s</translation>
    </message>
    <message>
        <source>{0} The file&apos;s encoding is not UTF-8 or Windows-1252: save it as UTF-8, or give the columns by their numbers.</source>
        <translation>{0} La codifica del file non è UTF-8 né Windows-1252: salvarlo in UTF-8, o indicare le colonne con il loro numero.</translation>
    </message>
    <message>
        <source>Columns of numbers that are left out: {0}.</source>
        <translation>Colonne numeriche escluse: {0}.</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Coordinata est</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Coordinata nord</translation>
    </message>
    <message>
        <source>End chainage</source>
        <translation>Progressiva finale</translation>
    </message>
    <message>
        <source>Length of vertical curve</source>
        <translation>Lunghezza del raccordo verticale</translation>
    </message>
    <message>
        <source>Radius of vertical curve</source>
        <translation>Raggio del raccordo verticale</translation>
    </message>
    <message>
        <source>{0} sections over {1} m; the road falls by {2} m from A to B.</source>
        <translation>{0} tratti su {1} m; la strada scende di {2} m da A a B.</translation>
    </message>
    <message>
        <source>Check: portal A moves from {0} to {1}. Exits, fans and fires keep their distances from it, so their chainages change too.</source>
        <translation>Da verificare: l&apos;imbocco A passa da {0} a {1}. Uscite, acceleratori e incendi mantengono la distanza da esso, quindi cambiano anche le loro progressive.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; does not fit the gradient. Write up or down, or leave the column out.</source>
        <translation>&quot;{0}&quot; non si accorda con la pendenza. Scrivere salita o discesa, o escludere la colonna.</translation>
    </message>
    <message>
        <source>The column {0} says which gradients are uphill and which downhill.</source>
        <translation>La colonna {0} indica quali pendenze sono in salita e quali in discesa.</translation>
    </message>
    <message>
        <source>the flows are vehicles an hour, but these may be the number in {0} min. Give the column the unit per-hour or per-interval.</source>
        <translation>i flussi sono veicoli all&apos;ora, ma questi potrebbero essere il numero in {0} min. Dare alla colonna l&apos;unità per-hour o per-interval.</translation>
    </message>
    <message>
        <source>the columns are for different years ({0}). Name those of one year, or leave the others out (--column none=COLUMN).</source>
        <translation>le colonne riguardano anni diversi ({0}). Indicare quelle di un solo anno, o escludere le altre (--column none=COLUMN).</translation>
    </message>
    <message>
        <source>these are the vehicles of one lane. Multiply them by the lanes or, if the tube has just one, name the column (--column flow=COLUMN).</source>
        <translation>questi sono i veicoli di una sola corsia. Moltiplicarli per le corsie o, se il fornice ne ha una sola, indicare la colonna (--column flow=COLUMN).</translation>
    </message>
    <message>
        <source>Check: the column {0} is for one lane, and is taken as all the traffic.</source>
        <translation>Da verificare: la colonna {0} riguarda una sola corsia, ed è presa come tutto il traffico.</translation>
    </message>
    <message>
        <source>Check: the column {0} is for both directions. A one-way tube, and each tube of a twin, carries about half of that.</source>
        <translation>Da verificare: la colonna {0} riguarda entrambi i sensi. Un fornice monodirezionale, come ciascuno dei due di una galleria doppia, ne porta circa la metà.</translation>
    </message>
    <message>
        <source>The first tube takes {0} vehicles a day, and the second the {1} of the return direction. Both take the heavy share of the two together.</source>
        <translation>Il primo fornice riceve {0} veicoli al giorno, e il secondo i {1} del senso opposto. Entrambi prendono la quota di pesanti complessiva.</translation>
    </message>
    <message>
        <source>The tube had one-way traffic, and now has both directions.</source>
        <translation>Il fornice era monodirezionale, e ora ha entrambi i sensi di marcia.</translation>
    </message>
    <message>
        <source>These counts are taken to be those of one tube. The second has the same, unless it has traffic of its own.</source>
        <translation>Questi rilievi sono intesi per un solo fornice. Il secondo ha gli stessi, a meno che abbia un traffico proprio.</translation>
    </message>
    <message>
        <source>The deaths in fires may lie between {0} and {1} a year, so the shares below are rough. More samples would settle them.</source>
        <translation>Le vittime negli incendi possono essere tra {0} e {1} all&apos;anno, quindi le quote che seguono sono approssimative. Più campioni le definirebbero.</translation>
    </message>
    <message>
        <source>One-way</source>
        <translation>Monodirezionale</translation>
    </message>
    <message>
        <source>a name in &amp;CATF has a zero byte, so the file is damaged.</source>
        <translation>un nome in &amp;CATF contiene un byte nullo, quindi il file è danneggiato.</translation>
    </message>
    <message>
        <source>Warning: these devices lie inside an obstruction, where FDS gives clean air: {0}. Leave them out (--leave-out), or the risk will be too low.</source>
        <translation>Attenzione: questi sensori si trovano dentro un ostacolo, dove FDS dà aria pulita: {0}. Escluderli (--leave-out), altrimenti il rischio risulterà troppo basso.</translation>
    </message>
    <message>
        <source>The full answer also tries each measure alone, and gives the risk by the hour.</source>
        <translation>La risposta completa prova anche ogni misura da sola, e dà il rischio ora per ora.</translation>
    </message>
    <message>
        <source>The full answer also ranks the assumptions.</source>
        <translation>La risposta completa ordina anche le ipotesi.</translation>
    </message>
    <message>
        <source>An index within twice its error of 0 may be 0.</source>
        <translation>Un indice che dista da 0 meno del doppio del suo errore può essere 0.</translation>
    </message>
    <message>
        <source>The full answer also says which inputs make that spread.</source>
        <translation>La risposta completa indica anche quali dati causano questa dispersione.</translation>
    </message>
    <message>
        <source>Each point is a preview of a few hundred fires, the same for all, so the band is rough in the far tail.</source>
        <translation>Ogni punto è un&apos;anteprima di qualche centinaio di incendi, gli stessi per tutti, quindi la fascia è approssimativa nella coda estrema.</translation>
    </message>
    <message>
        <source>By the open road given under Roads. A diversion is needed if no other plan keeps to your limits.</source>
        <translation>Sulla strada all&apos;aperto indicata in Strade. La deviazione è necessaria se nessun altro piano rispetta i limiti dati.</translation>
    </message>
    <message>
        <source>That choice is within the noise: {0} may be better. Give the studies more samples.</source>
        <translation>Questa scelta è entro l&apos;errore: {0} potrebbe essere migliore. Dare più campioni agli studi.</translation>
    </message>
    <message>
        <source>{0} is safer still, but it needs a measure, a diversion or a short shift that the settings do not allow.</source>
        <translation>{0}: è ancora più sicuro, ma richiede una misura, una deviazione o un turno breve che le impostazioni non consentono.</translation>
    </message>
    <message>
        <source>Slower traffic is taken to kill fewer by a power of its speed, with every driver keeping to the limit. The stated errors leave out that doubt, which is large for a large cut.</source>
        <translation>Si assume che le vittime calino con una potenza della velocità, e che tutti rispettino il limite. Gli errori indicati non comprendono questa incertezza, che è grande per una forte riduzione.</translation>
    </message>
    <message>
        <source>Without a diversion, no plan can do the work within your limits.</source>
        <translation>Senza una deviazione, nessun piano completa i lavori entro i limiti dati.</translation>
    </message>
    <message>
        <source>Where an hour with traffic shows 0, nobody died in its samples. Its risk is small, not nil.</source>
        <translation>Dove un&apos;ora con traffico indica 0, nei suoi campioni non ci sono state vittime. Il suo rischio è piccolo, non nullo.</translation>
    </message>
    <message>
        <source>No measure is sure to bring the risk back to normal.</source>
        <translation>Nessuna misura riporta con certezza il rischio alla normalità.</translation>
    </message>
    <message>
        <source>No measure that does more good than harm is sure to bring the risk back to normal.</source>
        <translation>Nessuna misura più utile che dannosa riporta con certezza il rischio alla normalità.</translation>
    </message>
    <message>
        <source>The best that was tried ({0}) allows {1}.</source>
        <translation>La migliore provata ({0}) consente {1}.</translation>
    </message>
    <message>
        <source>Against the base design, in all hazards</source>
        <translation>Rispetto al progetto base, per tutti i pericoli</translation>
    </message>
    <message>
        <source>{0}: not judged, as {1}. The change of {2} deaths a year in fires says nothing of which is safer.</source>
        <translation>{0}: nessun giudizio, poiché {1}. La variazione di {2} vittime all&apos;anno negli incendi non dice quale sia più sicura.</translation>
    </message>
</context>
<context>
    <name>Errands</name>
    <message>
        <source>And %1 more.</source>
        <translation>E altri %1.</translation>
    </message>
    <message>
        <source>That could not be done.</source>
        <translation>Operazione non riuscita.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
</context>
<context>
    <name>FdsForms</name>
    <message>
        <source>FDS input file, or table of devices</source>
        <translation>File di input FDS, o tabella dei sensori</translation>
    </message>
    <message>
        <source>The model&apos;s coordinate of portal A (m)</source>
        <translation>Coordinata dell&apos;imbocco A nel modello (m)</translation>
    </message>
    <message>
        <source>falls from A to B</source>
        <translation>decresce da A a B</translation>
    </message>
    <message>
        <source>That coordinate</source>
        <translation>Tale coordinata</translation>
    </message>
    <message>
        <source>The model&apos;s z of the road (m)</source>
        <translation>z della strada nel modello (m)</translation>
    </message>
    <message>
        <source>0, or the bottom of the meshes</source>
        <translation>0, o il fondo delle griglie</translation>
    </message>
    <message>
        <source>The model&apos;s time of ignition (s)</source>
        <translation>Istante d&apos;innesco nel modello (s)</translation>
    </message>
    <message>
        <source>Visibility factor</source>
        <translation>Fattore di visibilità</translation>
    </message>
    <message>
        <source>the input file&apos;s, or 3</source>
        <translation>quello del file di input, o 3</translation>
    </message>
    <message>
        <source>Mass extinction coefficient (m²/kg)</source>
        <translation>Coefficiente di estinzione massico (m²/kg)</translation>
    </message>
    <message>
        <source>the input file&apos;s, or 8700</source>
        <translation>quello del file di input, o 8700</translation>
    </message>
    <message>
        <source>Devices to leave out</source>
        <translation>Sensori da escludere</translation>
    </message>
    <message>
        <source>names, separated by semicolons</source>
        <translation>nomi, separati da punto e virgola</translation>
    </message>
    <message>
        <source>Choose the FDS input file, or a table of the devices.</source>
        <translation>Scegliere il file di input di FDS, o una tabella dei sensori.</translation>
    </message>
    <message>
        <source>Import FDS results</source>
        <translation>Importa risultati FDS</translation>
    </message>
    <message>
        <source>The imported smoke takes the place of the built-in solver&apos;s in a named scenario, in the F-N curve, or in both.</source>
        <translation>I fumi importati sostituiscono quelli del solutore interno in uno scenario definito, nella curva F-N, o in entrambi.</translation>
    </message>
    <message>
        <source>Scenario that was run</source>
        <translation>Scenario simulato</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Nessuno di questi</translation>
    </message>
    <message>
        <source>Without one, the fire&apos;s distance from portal A (m)</source>
        <translation>In sua assenza, distanza dell&apos;incendio dall&apos;imbocco A (m)</translation>
    </message>
    <message>
        <source>the burner&apos;s</source>
        <translation>quella del bruciatore</translation>
    </message>
    <message>
        <source>In the F-N curve it stands for</source>
        <translation>Nella curva F-N vale per</translation>
    </message>
    <message>
        <source>Within this distance of its fire (m)</source>
        <translation>Entro questa distanza dal suo incendio (m)</translation>
    </message>
    <message>
        <source>Name of the case</source>
        <translation>Nome del caso</translation>
    </message>
    <message>
        <source>the scenario&apos;s, or the file&apos;s</source>
        <translation>quello dello scenario, o del file</translation>
    </message>
    <message>
        <source>The scenario says where the fire is. Leave its distance empty, or choose no scenario.</source>
        <translation>Lo scenario indica già dov&apos;è l&apos;incendio. Lasciare vuota la distanza, o non scegliere alcuno scenario.</translation>
    </message>
    <message>
        <source>Without a scenario, tick a fire for the F-N curve and say where the fire is.</source>
        <translation>Senza uno scenario, spuntare un incendio per la curva F-N e indicare dov&apos;è l&apos;incendio.</translation>
    </message>
    <message>
        <source>Import these results?</source>
        <translation>Importare questi risultati?</translation>
    </message>
</context>
<context>
    <name>Figures</name>
    <message>
        <source>%1, reference</source>
        <translation>%1, riferimento</translation>
    </message>
    <message>
        <source>solver, ERD %1</source>
        <translation>solutore, ERD %1</translation>
    </message>
    <message>
        <source>solver</source>
        <translation>solutore</translation>
    </message>
    <message>
        <source>Time from ignition (s)</source>
        <translation>Tempo dall&apos;innesco (s)</translation>
    </message>
    <message>
        <source>%1: the built-in solver against the reference.</source>
        <translation>%1: il solutore interno a confronto con il riferimento.</translation>
    </message>
    <message>
        <source> (smoke from imported CFD)</source>
        <translation> (fumi da CFD importata)</translation>
    </message>
    <message>
        <source>%1, at %2 min</source>
        <translation>%1, a %2 min</translation>
    </message>
    <message>
        <source>The tunnel in plan and elevation. Arrows mark the exits, and rotors the jet fans.</source>
        <translation>La galleria in pianta e in profilo. Le frecce indicano le uscite, le giranti gli acceleratori.</translation>
    </message>
    <message>
        <source>The cross-section, with a lorry and cars for scale.</source>
        <translation>La sezione trasversale, con un autocarro e auto per la scala.</translation>
    </message>
    <message>
        <source>Traffic by the hour</source>
        <translation>Traffico ora per ora</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Ora del giorno</translation>
    </message>
    <message>
        <source>Vehicles an hour</source>
        <translation>Veicoli all&apos;ora</translation>
    </message>
    <message>
        <source>The traffic of the first tube, by the hour.</source>
        <translation>Il traffico del primo fornice, ora per ora.</translation>
    </message>
    <message>
        <source>The traffic by the hour.</source>
        <translation>Il traffico ora per ora.</translation>
    </message>
</context>
<context>
    <name>InputLister</name>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
    <message>
        <source>Set on the command line.</source>
        <translation>Impostato dalla riga di comando.</translation>
    </message>
    <message>
        <source>The project&apos;s own value.</source>
        <translation>Valore proprio del progetto.</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Fornito</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nessuna</translation>
    </message>
    <message>
        <source>The program&apos;s default.</source>
        <translation>Valore predefinito del programma.</translation>
    </message>
</context>
<context>
    <name>LimitLine</name>
    <message>
        <source>%1 upper</source>
        <translation>%1: limite sup.</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>%1: limite inf.</translation>
    </message>
    <message>
        <source>%1: intolerable above</source>
        <translation>%1: inaccettabile sopra</translation>
    </message>
    <message>
        <source>%1: acceptable below</source>
        <translation>%1: accettabile sotto</translation>
    </message>
    <message>
        <source>%1, for one tube</source>
        <translation>%1, per un fornice</translation>
    </message>
</context>
<context>
    <name>Markers</name>
    <message>
        <source>Heat detectors</source>
        <translation>Rilevatori termici</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Uscita</translation>
    </message>
    <message>
        <source>Jet fans</source>
        <translation>Acceleratori</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Rilevatore</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incendio</translation>
    </message>
    <message>
        <source>Fire position</source>
        <translation>Posizione d&apos;incendio</translation>
    </message>
    <message>
        <source>Local loss</source>
        <translation>Perdita localizzata</translation>
    </message>
    <message>
        <source>Damper</source>
        <translation>Serranda</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Pozzo</translation>
    </message>
    <message>
        <source>Vent</source>
        <translation>Bocchetta</translation>
    </message>
</context>
<context>
    <name>NewTunnel</name>
    <message>
        <source>New tunnel</source>
        <translation>Nuova galleria</translation>
    </message>
    <message>
        <source>Start from the type that is closest. All of this can be changed afterwards.</source>
        <translation>Partire dal tipo più simile. Tutto si può cambiare in seguito.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Giurisdizione</translation>
    </message>
    <message>
        <source>It sets the criterion of the verdict, the currency, and the language of the report.</source>
        <translation>Stabilisce il criterio del giudizio, la valuta e la lingua della relazione.</translation>
    </message>
    <message>
        <source>Chainage of the first portal, such as 12+450</source>
        <translation>Progressiva del primo imbocco, come 12+450</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profilo</translation>
    </message>
    <message>
        <source>One gradient</source>
        <translation>Pendenza unica</translation>
    </message>
    <message>
        <source>A sag in the middle</source>
        <translation>Una corda molle al centro</translation>
    </message>
    <message>
        <source>A crest in the middle</source>
        <translation>Un colmo al centro</translation>
    </message>
    <message>
        <source>Lanes in a tube</source>
        <translation>Corsie per fornice</translation>
    </message>
    <message>
        <source>no exits</source>
        <translation>nessuna uscita</translation>
    </message>
    <message>
        <source>A pair of jet fans every (m)</source>
        <translation>Una coppia di acceleratori ogni (m)</translation>
    </message>
    <message>
        <source>no fans</source>
        <translation>nessun acceleratore</translation>
    </message>
    <message>
        <source>Vehicles a day in a tube</source>
        <translation>Veicoli al giorno per fornice</translation>
    </message>
    <message>
        <source>Exits at most this far apart (m)</source>
        <translation>Distanza massima tra le uscite (m)</translation>
    </message>
</context>
<context>
    <name>Picture</name>
    <message>
        <source>%1 by %2 pixels are too many. Lower the size or the resolution.</source>
        <translation>%1 per %2 pixel sono troppi. Ridurre le dimensioni o la risoluzione.</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>&amp;Dark palette</source>
        <translation>Tema &amp;scuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lingua</translation>
    </message>
    <message>
        <source>The language changes when TunnelQRA is next started.</source>
        <translation>La lingua cambia al prossimo avvio di TunnelQRA.</translation>
    </message>
</context>
<context>
    <name>Quantity</name>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilità</translation>
    </message>
    <message>
        <source>CO</source>
        <translation>CO</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Radiant flux</source>
        <translation>Irraggiamento</translation>
    </message>
    <message>
        <source>Air speed</source>
        <translation>Velocità dell&apos;aria</translation>
    </message>
    <message>
        <source>O₂</source>
        <translation>O₂</translation>
    </message>
    <message>
        <source>Extinction</source>
        <translation>Estinzione</translation>
    </message>
    <message>
        <source>HCN</source>
        <translation>HCN</translation>
    </message>
    <message>
        <source>HCl</source>
        <translation>HCl</translation>
    </message>
    <message>
        <source>HF</source>
        <translation>HF</translation>
    </message>
    <message>
        <source>SO₂</source>
        <translation>SO₂</translation>
    </message>
    <message>
        <source>Released gas</source>
        <translation>Gas rilasciato</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Indice</translation>
    </message>
</context>
<context>
    <name>ReportFigures</name>
    <message>
        <source>F-N curve.</source>
        <translation>Curva F-N.</translation>
    </message>
    <message>
        <source>No simulated fire
has one death or more</source>
        <translation>Nessun incendio simulato
ha una o più vittime</translation>
    </message>
    <message>
        <source>Risk by fire (%)</source>
        <translation>Rischio per tipo di incendio (%)</translation>
    </message>
    <message>
        <source>Risk by hour of the day (%)</source>
        <translation>Rischio per ora del giorno (%)</translation>
    </message>
    <message>
        <source>Risk by fire site</source>
        <translation>Rischio per posizione</translation>
    </message>
    <message>
        <source>Chainage of the fire (m)</source>
        <translation>Progressiva dell&apos;incendio (m)</translation>
    </message>
    <message>
        <source>Share of the risk (%)</source>
        <translation>Quota del rischio (%)</translation>
    </message>
    <message>
        <source>Risk by where the fire is, in stretches of %1.</source>
        <translation>Rischio per posizione dell&apos;incendio, in tratti di %1.</translation>
    </message>
    <message>
        <source>Design fires</source>
        <translation>Incendi di progetto</translation>
    </message>
    <message>
        <source>Time from ignition (min)</source>
        <translation>Tempo dall&apos;innesco (min)</translation>
    </message>
    <message>
        <source>Heat release (MW)</source>
        <translation>Potenza termica (MW)</translation>
    </message>
    <message>
        <source>The design fires of the assessment.</source>
        <translation>Gli incendi di progetto dell&apos;analisi.</translation>
    </message>
    <message>
        <source>Key scenario %1</source>
        <translation>Scenario principale %1</translation>
    </message>
    <message>
        <source>%1: the air at head height, with people&apos;s paths. A cross marks where someone dies, and a dashed line a rescue crew.</source>
        <translation>%1: l&apos;aria ad altezza d&apos;uomo, con i percorsi delle persone. Una croce segna dove qualcuno muore, una linea tratteggiata una squadra di soccorso.</translation>
    </message>
    <message>
        <source>F-N curve of %1 against the criterion &quot;%2&quot;.</source>
        <translation>Curva F-N per %1, rispetto al criterio &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>F-N curves of the hazards.</source>
        <translation>Curve F-N dei pericoli.</translation>
    </message>
    <message>
        <source>Smoothed over %1, with the 95 % band of sampling error.</source>
        <translation>Livellato su %1, con la banda al 95 % dell&apos;errore di campionamento.</translation>
    </message>
    <message>
        <source>This tunnel</source>
        <translation>Questa galleria</translation>
    </message>
    <message>
        <source>%1: when each place passes a tenability limit (ASET), against when the last person has left it (RSET). Passing a limit is not yet deadly.</source>
        <translation>%1: quando ogni punto supera un limite di vivibilità (ASET), rispetto a quando l&apos;ultima persona lo ha lasciato (RSET). Superare un limite non è ancora letale.</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Working…</source>
        <translation>In calcolo…</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Nessun risultato</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Non aggiornato</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Definitivo</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>In corso</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>Interrotto</translation>
    </message>
    <message>
        <source>No result: the project has errors</source>
        <translation>Nessun risultato: il progetto ha errori</translation>
    </message>
    <message>
        <source>No result: the calculation failed</source>
        <translation>Nessun risultato: il calcolo è fallito</translation>
    </message>
    <message>
        <source>Too few fires for an estimate: press Run</source>
        <translation>Troppo pochi incendi per una stima: premere Calcola</translation>
    </message>
    <message>
        <source>Out of date, updating…</source>
        <translation>Non aggiornato, in calcolo…</translation>
    </message>
    <message>
        <source>The calculation failed: %1</source>
        <translation>Il calcolo è fallito: %1</translation>
    </message>
    <message>
        <source>Intolerable</source>
        <translation>Inaccettabile</translation>
    </message>
    <message>
        <source>Below the line</source>
        <translation>Sotto la retta</translation>
    </message>
    <message>
        <source>ALARP</source>
        <translation>ALARP</translation>
    </message>
    <message>
        <source>Acceptable</source>
        <translation>Accettabile</translation>
    </message>
    <message>
        <source>%1 (uncertain)</source>
        <translation>%1 (incerto)</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Giudizi</translation>
    </message>
    <message>
        <source>Reaches %1 of the upper line, at N = %2.</source>
        <translation>Raggiunge il %1 della retta superiore, per N = %2.</translation>
    </message>
    <message>
        <source>Lines for each %1 of tube.</source>
        <translation>Rette per ogni %1 di fornice.</translation>
    </message>
    <message>
        <source>Lines for the whole tunnel.</source>
        <translation>Rette per l&apos;intera galleria.</translation>
    </message>
    <message>
        <source>Expected deaths a year</source>
        <translation>Vittime attese all&apos;anno</translation>
    </message>
    <message>
        <source>Deaths per vehicle-km</source>
        <translation>Vittime per veicolo-km</translation>
    </message>
    <message>
        <source>A commuter&apos;s risk of death a year</source>
        <translation>Rischio individuale annuo di un pendolare</translation>
    </message>
    <message>
        <source>none sampled</source>
        <translation>nessun campione</translation>
    </message>
    <message>
        <source>%1 at %2, traffic %3</source>
        <translation>%1 a %2, traffico %3</translation>
    </message>
    <message>
        <source>, %1:00</source>
        <translation>, ore %1:00</translation>
    </message>
    <message>
        <source>%1; failed: %2</source>
        <translation>%1; guasti: %2</translation>
    </message>
    <message>
        <source>People caught in smoke a year</source>
        <translation>Persone investite dal fumo all&apos;anno</translation>
    </message>
    <message>
        <source>Seriously injured a year</source>
        <translation>Feriti gravi all&apos;anno</translation>
    </message>
    <message>
        <source>Rescued from smoke a year</source>
        <translation>Soccorsi dal fumo all&apos;anno</translation>
    </message>
    <message>
        <source>Of unknown fate a year</source>
        <translation>Con esito ignoto all&apos;anno</translation>
    </message>
    <message>
        <source>%1 after a collision</source>
        <translation>%1 dopo una collisione</translation>
    </message>
    <message>
        <source>The worse of the two: %1.</source>
        <translation>Il peggiore dei due: %1.</translation>
    </message>
    <message>
        <source>%1 in the first tube</source>
        <translation>%1 nel primo fornice</translation>
    </message>
    <message>
        <source>%1 in the second tube</source>
        <translation>%1 nel secondo fornice</translation>
    </message>
    <message>
        <source>Of them in the first tube</source>
        <translation>Di cui nel primo fornice</translation>
    </message>
    <message>
        <source>Of them in the second tube</source>
        <translation>Di cui nel secondo fornice</translation>
    </message>
    <message>
        <source>%1: %2 deaths/year in fires</source>
        <translation>%1: %2 vittime/anno negli incendi</translation>
    </message>
    <message>
        <source>%1 by dangerous goods</source>
        <translation>%1 per merci pericolose</translation>
    </message>
    <message>
        <source>It judges %1.</source>
        <translation>Giudica: %1.</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>non valutate</translation>
    </message>
    <message>
        <source>Fires</source>
        <translation>Incendi</translation>
    </message>
    <message>
        <source>%1 from a portal</source>
        <translation>%1 da un imbocco</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>In tutto</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Pericolo</translation>
    </message>
    <message>
        <source>Events a year</source>
        <translation>Eventi l&apos;anno</translation>
    </message>
    <message>
        <source>Deaths a year</source>
        <translation>Vittime all&apos;anno</translation>
    </message>
    <message>
        <source>Refining</source>
        <translation>In affinamento</translation>
    </message>
    <message>
        <source>change %1 from %2, within the noise</source>
        <translation>variazione %1 da %2, entro il rumore</translation>
    </message>
    <message>
        <source>change %1 from %2</source>
        <translation>variazione %1 da %2</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Misura</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Its 95 % interval of sampling error, from</source>
        <translation>Intervallo al 95 % dell&apos;errore di campionamento, da</translation>
    </message>
    <message>
        <source>Its 95 % interval of sampling error, to</source>
        <translation>Intervallo al 95 % dell&apos;errore di campionamento, a</translation>
    </message>
    <message>
        <source>Fires a year</source>
        <translation>Incendi all&apos;anno</translation>
    </message>
    <message>
        <source>The UK papers&apos; damage index, which is no number of deaths</source>
        <translation>Indice di danno degli articoli britannici, che non è un numero di vittime</translation>
    </message>
    <message>
        <source>N or more deaths</source>
        <translation>N o più vittime</translation>
    </message>
    <message>
        <source>Times a year</source>
        <translation>Volte all&apos;anno</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % da</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>From all %1 scenarios of the event tree.</source>
        <translation>Da tutti i %1 scenari dell&apos;albero degli eventi.</translation>
    </message>
    <message>
        <source>From %1 evacuations in %2 sampled fires.</source>
        <translation>Da %1 evacuazioni in %2 incendi campionati.</translation>
    </message>
    <message>
        <source>All hazards</source>
        <translation>Tutti i pericoli</translation>
    </message>
    <message>
        <source>How often fires kill</source>
        <translation>Quanto spesso gli incendi causano vittime</translation>
    </message>
    <message>
        <source>± (95 %)</source>
        <translation>± (95 %)</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>In avaria: %1</translation>
    </message>
</context>
<context>
    <name>ScheduleFiles</name>
    <message>
        <source>Unnamed tunnel</source>
        <translation>Galleria senza nome</translation>
    </message>
    <message>
        <source>%1: schedule of closures</source>
        <translation>%1: programma delle chiusure</translation>
    </message>
    <message>
        <source>The closed hours of each week.</source>
        <translation>Le ore di chiusura di ogni settimana.</translation>
    </message>
    <message>
        <source>The recommended plan beside others.</source>
        <translation>Il piano consigliato accanto ad altri.</translation>
    </message>
    <message>
        <source>Every week is taken to be alike, without holidays. Times are those of the local clock.</source>
        <translation>Tutte le settimane sono considerate uguali, senza festività. Gli orari sono quelli locali.</translation>
    </message>
</context>
<context>
    <name>TunnelTypes</name>
    <message>
        <source>Motorway, twin tubes</source>
        <translation>Autostradale, a due fornici</translation>
    </message>
    <message>
        <source>Urban, twin tubes with rush hours</source>
        <translation>Urbana, a due fornici con ore di punta</translation>
    </message>
    <message>
        <source>Rural, one two-way tube</source>
        <translation>Extraurbana, un fornice bidirezionale</translation>
    </message>
    <message>
        <source>Long, two-way, with smoke extraction</source>
        <translation>Lunga, bidirezionale, con estrazione dei fumi</translation>
    </message>
    <message>
        <source>Lorry fire</source>
        <translation>Incendio di autocarro</translation>
    </message>
</context>
<context>
    <name>TypedNumber</name>
    <message>
        <source>&quot;%1&quot; has a unit, but this value takes none.</source>
        <translation>&quot;%1&quot; ha un&apos;unità, ma questo valore non ne ha.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in a unit that can be turned into %2.</source>
        <translation>&quot;%1&quot; non è in un&apos;unità convertibile in %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write %2 or %3.</source>
        <translation>&quot;%1&quot; si può leggere in due modi. Scrivere %2 o %3.</translation>
    </message>
    <message>
        <source>%1 is out of range (allowed: %2).</source>
        <translation>%1 è fuori intervallo (ammessi: %2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>&quot;%1&quot; non è un numero intero.</translation>
    </message>
    <message>
        <source>Traffic is counted in whole hours. Write %1 or %2.</source>
        <translation>Il traffico è contato per ore intere. Scrivere %1 o %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number (allowed: %2).</source>
        <translation>&quot;%1&quot; non è un numero (ammessi: %2).</translation>
    </message>
    <message>
        <source>above %1, up to %2</source>
        <translation>oltre %1, fino a %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
</context>
<context>
    <name>ValueText</name>
    <message>
        <source>yes</source>
        <translation>sì</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>This cannot be left empty.</source>
        <translation>Non può restare vuoto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write %2 or %3.</source>
        <translation>&quot;%1&quot; si può leggere in due modi. Scrivere %2 o %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; non è uno tra: %2.</translation>
    </message>
    <message>
        <source>Give pairs of numbers, such as: 0 0; 300 30</source>
        <translation>Indicare coppie di numeri, come: 0 0; 300 30</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>per %1</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 per %2</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Ammessi: %1.</translation>
    </message>
    <message>
        <source>Put semicolons between the values.</source>
        <translation>Separare i valori con il punto e virgola.</translation>
    </message>
    <message>
        <source>Your own value</source>
        <translation>Valore dell&apos;utente</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>confermato</translation>
    </message>
    <message>
        <source>second-hand</source>
        <translation>di seconda mano</translation>
    </message>
    <message>
        <source>recalled, to be verified</source>
        <translation>a memoria, da verificare</translation>
    </message>
    <message>
        <source>assumed, to be verified</source>
        <translation>ipotizzato, da verificare</translation>
    </message>
    <message>
        <source>Default (%1)</source>
        <translation>Predefinito (%1)</translation>
    </message>
    <message>
        <source>Given in the project (%1)</source>
        <translation>Dato nel progetto (%1)</translation>
    </message>
    <message>
        <source>. Set by this option.</source>
        <translation>. Impostato da questa variante.</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>utente</translation>
    </message>
    <message>
        <source>recalled</source>
        <translation>memoria</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>ipotesi</translation>
    </message>
    <message>
        <source>sourced</source>
        <translation>fonte</translation>
    </message>
    <message>
        <source>%1 is not in the tunnel, which starts at %2.</source>
        <translation>%1 non è nella galleria, che inizia a %2.</translation>
    </message>
    <message>
        <source>. It differs from the first tube&apos;s.</source>
        <translation>. È diverso da quello del primo fornice.</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>the workbook could not be made in the folder for temporary files.</source>
        <translation>impossibile creare la cartella di lavoro nella cartella dei file temporanei.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Sintesi</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Voce</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Base design</source>
        <translation>Progetto base</translation>
    </message>
    <message>
        <source>Expected deaths a year</source>
        <translation>Vittime attese all&apos;anno</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Errore standard</translation>
    </message>
    <message>
        <source>Simulated fires a year</source>
        <translation>Incendi simulati all&apos;anno</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scenari</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versione</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>Input hash</source>
        <translation>Impronta dei dati</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Di</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>F-N curve</source>
        <translation>Curva F-N</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Frequency of N or more (1/year)</source>
        <translation>Frequenza di N o più (1/anno)</translation>
    </message>
    <message>
        <source>Band, low</source>
        <translation>Fascia, minimo</translation>
    </message>
    <message>
        <source>Band, high</source>
        <translation>Fascia, massimo</translation>
    </message>
    <message>
        <source>Upper line: %1</source>
        <translation>Retta superiore: %1</translation>
    </message>
    <message>
        <source>Lower line: %1</source>
        <translation>Retta inferiore: %1</translation>
    </message>
    <message>
        <source>Fire curves</source>
        <translation>Curve d&apos;incendio</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incendio</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>Heat release (MW)</source>
        <translation>Potenza termica (MW)</translation>
    </message>
    <message>
        <source>Event tree</source>
        <translation>Albero degli eventi</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ramo</translation>
    </message>
    <message>
        <source>Frequency (1/year)</source>
        <translation>Frequenza (1/anno)</translation>
    </message>
    <message>
        <source>Deaths a year</source>
        <translation>Vittime all&apos;anno</translation>
    </message>
    <message>
        <source>Scenarios %1</source>
        <translation>Scenari %1</translation>
    </message>
    <message>
        <source>Chainage (m)</source>
        <translation>Progressiva (m)</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Traffico</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>Vehicles an hour</source>
        <translation>Veicoli all&apos;ora</translation>
    </message>
    <message>
        <source>Wind (m/s)</source>
        <translation>Vento (m/s)</translation>
    </message>
    <message>
        <source>Failed systems</source>
        <translation>Sistemi guasti</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Persone</translation>
    </message>
    <message>
        <source>People at risk</source>
        <translation>Persone a rischio</translation>
    </message>
    <message>
        <source>Detection (s)</source>
        <translation>Rilevazione (s)</translation>
    </message>
    <message>
        <source>Last escape (s)</source>
        <translation>Ultima uscita (s)</translation>
    </message>
    <message>
        <source>Mean deaths of its simulated fires</source>
        <translation>Vittime medie dei suoi incendi simulati</translation>
    </message>
    <message>
        <source>Of unknown fate</source>
        <translation>Con esito ignoto</translation>
    </message>
    <message>
        <source>Caught in smoke</source>
        <translation>Investiti dal fumo</translation>
    </message>
    <message>
        <source>Seriously injured</source>
        <translation>Feriti gravi</translation>
    </message>
    <message>
        <source>Brought out by crews</source>
        <translation>Portati fuori dalle squadre</translation>
    </message>
    <message>
        <source>Drove out</source>
        <translation>Usciti con il veicolo</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Fornice</translation>
    </message>
    <message>
        <source>Deaths a year: %1</source>
        <translation>Vittime l&apos;anno: %1</translation>
    </message>
    <message>
        <source>All hazards</source>
        <translation>Tutti i pericoli</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>In tutto</translation>
    </message>
    <message>
        <source>Key scenarios</source>
        <translation>Scenari principali</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scenario</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A .tqra file to open.</source>
        <translation>Un file .tqra da aprire.</translation>
    </message>
    <message>
        <source>The risk of road tunnels.</source>
        <translation>Il rischio nelle gallerie stradali.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::AlignmentDialog</name>
    <message>
        <source>Choose one</source>
        <translation>Da scegliere</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importa %1</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Tracciato</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profilo</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>Unità di lunghezza</translation>
    </message>
    <message>
        <source>Refusal</source>
        <translation>Rifiuto</translation>
    </message>
    <message>
        <source>What will be imported</source>
        <translation>Che cosa sarà importato</translation>
    </message>
    <message>
        <source>%1 (a surface)</source>
        <translation>%1 (una superficie)</translation>
    </message>
</context>
<context>
    <name>tqra::ui::AlignmentPanel</name>
    <message>
        <source>Level of the road</source>
        <translation>Quota della strada</translation>
    </message>
    <message>
        <source>Portal A</source>
        <translation>Imbocco A</translation>
    </message>
    <message>
        <source>The start, or such as 12+450</source>
        <translation>L&apos;inizio, o ad esempio 12+450</translation>
    </message>
    <message>
        <source>Portal B</source>
        <translation>Imbocco B</translation>
    </message>
    <message>
        <source>The end, or such as 13+050</source>
        <translation>La fine, o ad esempio 13+050</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Tratti</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lunghezza (m)</translation>
    </message>
    <message>
        <source>Gradient (%)</source>
        <translation>Pendenza (%)</translation>
    </message>
    <message>
        <source>Radius (m)</source>
        <translation>Raggio (m)</translation>
    </message>
    <message>
        <source>From portal A (m)</source>
        <translation>Dall&apos;imbocco A (m)</translation>
    </message>
    <message>
        <source>Above portal A (m)</source>
        <translation>Sopra l&apos;imbocco A (m)</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ChapterList</name>
    <message>
        <source>Appendix</source>
        <translation>Appendice</translation>
    </message>
    <message>
        <source>Your text</source>
        <translation>Testo proprio</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capitoli</translation>
    </message>
    <message>
        <source>Title of the chapter</source>
        <translation>Titolo del capitolo</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Su</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Giù</translation>
    </message>
    <message>
        <source>Add your own</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation>Appendice: %1</translation>
    </message>
    <message>
        <source>Move chapter</source>
        <translation>Sposta capitolo</translation>
    </message>
    <message>
        <source>Add chapter</source>
        <translation>Aggiungi capitolo</translation>
    </message>
    <message>
        <source>Remove chapter</source>
        <translation>Rimuovi capitolo</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CountChoices</name>
    <message>
        <source>are closures of the road</source>
        <translation>sono chiusure della strada</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Postazione</translation>
    </message>
    <message>
        <source>Direction from A to B</source>
        <translation>Direzione da A a B</translation>
    </message>
    <message>
        <source>Direction from B to A</source>
        <translation>Direzione da B ad A</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Anno</translation>
    </message>
    <message>
        <source>The site&apos;s time zone</source>
        <translation>Fuso orario della postazione</translation>
    </message>
    <message>
        <source>As the times are written</source>
        <translation>Come sono scritti gli orari</translation>
    </message>
    <message>
        <source>Its summer time</source>
        <translation>Ora legale</translation>
    </message>
    <message>
        <source>No summer time</source>
        <translation>Senza ora legale</translation>
    </message>
    <message>
        <source>Europe</source>
        <translation>Europa</translation>
    </message>
    <message>
        <source>North America</source>
        <translation>Nord America</translation>
    </message>
    <message>
        <source>Australia</source>
        <translation>Australia</translation>
    </message>
    <message>
        <source>New Zealand</source>
        <translation>Nuova Zelanda</translation>
    </message>
    <message>
        <source>Long runs of zeros</source>
        <translation>Le lunghe serie di zeri</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Corsie</translation>
    </message>
    <message>
        <source>With none ticked, all are added up, or their total is taken.</source>
        <translation>Se nessuna è spuntata, si sommano tutte, o si usa il loro totale.</translation>
    </message>
    <message>
        <source>Heavy classes</source>
        <translation>Classi pesanti</translation>
    </message>
    <message>
        <source>With none ticked, their names tell.</source>
        <translation>Se nessuna è spuntata, decidono i loro nomi.</translation>
    </message>
    <message>
        <source>None: one direction only</source>
        <translation>Nessuna: una sola direzione</translation>
    </message>
    <message>
        <source>The latest</source>
        <translation>Il più recente</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Tutti</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CoverForm</name>
    <message>
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Scegli: %1</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Rimuovi: %1</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
        <translation>Immagini (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
        <source>%1 is not a PNG, JPEG or SVG picture.</source>
        <translation>%1 non è un&apos;immagine PNG, JPEG o SVG.</translation>
    </message>
    <message>
        <source>Word files (*.docx *.dotx)</source>
        <translation>File di Word (*.docx *.dotx)</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CrossSectionView</name>
    <message>
        <source>Cross-section</source>
        <translation>Sezione trasversale</translation>
    </message>
    <message>
        <source>The section&apos;s dimensions cannot be drawn.</source>
        <translation>Impossibile disegnare le dimensioni della sezione.</translation>
    </message>
    <message>
        <source>%1 × %2 lanes, %3 walkways</source>
        <translation>%1 corsie da %2, marciapiedi da %3</translation>
    </message>
    <message>
        <source>Section %1: area %2 m², perimeter %3 m</source>
        <translation>Tratto %1: area %2 m², perimetro %3 m</translation>
    </message>
    <message>
        <source>%1 high
%2 wide</source>
        <translation>alta %1
larga %2</translation>
    </message>
    <message>
        <source>Change cross-section</source>
        <translation>Modifica sezione</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CrowdView</name>
    <message>
        <source>People</source>
        <translation>Persone</translation>
    </message>
    <message>
        <source>Click a person to follow them. Double-click to drop a fire.</source>
        <translation>Clic su una persona per seguirla. Doppio clic per un incendio.</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1 in attesa</translation>
    </message>
    <message>
        <source>%1 walking</source>
        <translation>%1 in cammino</translation>
    </message>
    <message>
        <source>%1 at a door</source>
        <translation>%1 alla porta</translation>
    </message>
    <message>
        <source>%1 out</source>
        <translation>%1 fuori</translation>
    </message>
    <message>
        <source>%1 driving</source>
        <translation>%1 in marcia</translation>
    </message>
    <message>
        <source>%1 staying in vehicles</source>
        <translation>%1 restano nei veicoli</translation>
    </message>
    <message>
        <source>%1 in refuges</source>
        <translation>%1 nei rifugi</translation>
    </message>
    <message>
        <source>%1 collapsed</source>
        <translation>%1 collassati</translation>
    </message>
    <message>
        <source>%1 dead</source>
        <translation>%1 vittime</translation>
    </message>
    <message>
        <source>%1 brought out by crews</source>
        <translation>%1 portati fuori dalle squadre</translation>
    </message>
    <message>
        <source>dose, up to collapse</source>
        <translation>dose, fino al collasso</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CurveComposer</name>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Base design</source>
        <translation>Progetto base</translation>
    </message>
    <message>
        <source>The design&apos;s own</source>
        <translation>Quello del progetto</translation>
    </message>
    <message>
        <source>All fires</source>
        <translation>Tutti gli incendi</translation>
    </message>
    <message>
        <source>Calculate</source>
        <translation>Calcola</translation>
    </message>
    <message>
        <source>Compose an F-N figure</source>
        <translation>Componi una figura F-N</translation>
    </message>
    <message>
        <source>Name of the figure</source>
        <translation>Nome della figura</translation>
    </message>
    <message>
        <source>Name of the figure, which is its caption</source>
        <translation>Nome della figura, che ne è la didascalia</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Standing of the figure</source>
        <translation>Validità della figura</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curve</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>All options</source>
        <translation>Tutte le varianti</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>Da una tabella…</translation>
    </message>
    <message>
        <source>In the legend</source>
        <translation>Nella legenda</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Criteri</translation>
    </message>
    <message>
        <source>Show the 95 % bands of sampling error</source>
        <translation>Mostra le fasce al 95 % dell&apos;errore di campionamento</translation>
    </message>
    <message>
        <source>A table with the columns N and F</source>
        <translation>Una tabella con le colonne N e F</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabelle (*.csv *.tsv *.txt *.xlsx);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>Some curves are not drawn yet. Calculate runs the assessments that they need: %1.</source>
        <translation>Alcune curve non sono ancora tracciate. Calcola esegue le valutazioni necessarie: %1.</translation>
    </message>
    <message>
        <source>Give the figure a name.</source>
        <translation>Dare un nome alla figura.</translation>
    </message>
    <message>
        <source>Working out the curves…</source>
        <translation>Calcolo delle curve…</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CurveEditor</name>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>The list is empty</source>
        <translation>L&apos;elenco è vuoto</translation>
    </message>
    <message>
        <source>Intolerable above</source>
        <translation>Inaccettabile sopra</translation>
    </message>
    <message>
        <source>Acceptable below</source>
        <translation>Accettabile sotto</translation>
    </message>
    <message>
        <source>Deaths N</source>
        <translation>Vittime N</translation>
    </message>
    <message>
        <source>F (1/year)</source>
        <translation>F (1/anno)</translation>
    </message>
    <message>
        <source>Drag a point. Double-click to add one; right-click one to remove it.</source>
        <translation>Trascinare un punto. Doppio clic lo aggiunge; clic destro lo toglie.</translation>
    </message>
    <message>
        <source>Drag the points.</source>
        <translation>Trascinare i punti.</translation>
    </message>
    <message>
        <source>%1: time (s)</source>
        <translation>%1: tempo (s)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>Heat (MW)</source>
        <translation>Potenza (MW)</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>Densità di probabilità</translation>
    </message>
    <message>
        <source>The distribution has an error</source>
        <translation>La distribuzione ha un errore</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>Rimuovi punto</translation>
    </message>
    <message>
        <source>Change curve</source>
        <translation>Modifica curva</translation>
    </message>
    <message>
        <source>Add point</source>
        <translation>Aggiungi punto</translation>
    </message>
</context>
<context>
    <name>tqra::ui::CurveView</name>
    <message>
        <source>Curves</source>
        <translation>Curve</translation>
    </message>
    <message>
        <source>Drag the middle of a section to bend it in plan. Curves change no result.</source>
        <translation>Trascinare il centro di un tratto per curvarlo in pianta. Le curve non cambiano alcun risultato.</translation>
    </message>
    <message>
        <source>straight</source>
        <translation>rettilineo</translation>
    </message>
    <message>
        <source>R %1 left</source>
        <translation>R %1 a sinistra</translation>
    </message>
    <message>
        <source>R %1 right</source>
        <translation>R %1 a destra</translation>
    </message>
    <message>
        <source>Bend section</source>
        <translation>Curva il tratto</translation>
    </message>
</context>
<context>
    <name>tqra::ui::DesignPage</name>
    <message>
        <source>Select</source>
        <translation>Seleziona</translation>
    </message>
    <message>
        <source>Click the plan to place one. Escape ends.</source>
        <translation>Fare clic sulla pianta per posizionare. Esc termina.</translation>
    </message>
    <message>
        <source>Space &amp;evenly…</source>
        <translation>&amp;Equidistanti…</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Adatta</translation>
    </message>
    <message>
        <source>Show the whole tunnel</source>
        <translation>Mostra tutta la galleria</translation>
    </message>
    <message>
        <source>Space evenly</source>
        <translation>Disponi a distanze uguali</translation>
    </message>
    <message>
        <source>Replaces all of one kind with evenly spaced copies of the first.</source>
        <translation>Sostituisce tutti gli elementi di un tipo con copie equidistanti del primo.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Every (m)</source>
        <translation>Ogni (m)</translation>
    </message>
    <message>
        <source>First at (m)</source>
        <translation>Il primo a (m)</translation>
    </message>
    <message>
        <source>one spacing from portal A</source>
        <translation>un passo dall&apos;imbocco A</translation>
    </message>
    <message>
        <source>None would lie inside the tunnel, which is %1 long.</source>
        <translation>Nessuno cadrebbe nella galleria, che è lunga %1.</translation>
    </message>
    <message>
        <source>Drag to move or to select several; Alt turns snapping off.
Arrow keys nudge by 1 m, with Shift by 10 m.
A right click offers all that can be done at a place. The wheel zooms.</source>
        <translation>Trascinare per spostare o selezionare più elementi; Alt disattiva l&apos;aggancio.
Le frecce spostano di 1 m, con Maiusc di 10 m.
Il clic destro offre tutto ciò che si può fare in un punto. La rotella ingrandisce.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::Document</name>
    <message>
        <source>An option cannot leave out a value that has a default. Enter a value, or leave it out in the base design.</source>
        <translation>Una variante non può omettere un valore che ha un predefinito. Inserire un valore, oppure ometterlo nel progetto base.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifica %1</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Ripristina %1</translation>
    </message>
    <message>
        <source>Add second tube</source>
        <translation>Aggiungi il secondo fornice</translation>
    </message>
    <message>
        <source>Remove second tube</source>
        <translation>Rimuovi il secondo fornice</translation>
    </message>
    <message>
        <source>Option %1</source>
        <translation>Variante %1</translation>
    </message>
</context>
<context>
    <name>tqra::ui::DrawingView</name>
    <message>
        <source>Move portal</source>
        <translation>Sposta imbocco</translation>
    </message>
    <message>
        <source>Move section boundary</source>
        <translation>Sposta limite del tratto</translation>
    </message>
    <message>
        <source>Remove section</source>
        <translation>Rimuovi tratto</translation>
    </message>
    <message>
        <source>Split section</source>
        <translation>Dividi tratto</translation>
    </message>
    <message>
        <source>Split the section at %1</source>
        <translation>Dividi il tratto a %1</translation>
    </message>
    <message>
        <source>Make a sag at %1, of %2 %</source>
        <translation>Crea una corda molle a %1, al %2 %</translation>
    </message>
    <message>
        <source>Make a crest at %1, of %2 %</source>
        <translation>Crea un colmo a %1, al %2 %</translation>
    </message>
    <message>
        <source>Set the section&apos;s length…</source>
        <translation>Imposta la lunghezza del tratto…</translation>
    </message>
    <message>
        <source>Set its gradient…</source>
        <translation>Imposta la pendenza…</translation>
    </message>
    <message>
        <source>Set its curve…</source>
        <translation>Imposta la curva…</translation>
    </message>
    <message>
        <source>Join it to its neighbour</source>
        <translation>Uniscilo al tratto vicino</translation>
    </message>
    <message>
        <source>Show the whole tunnel</source>
        <translation>Mostra tutta la galleria</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ElevationView</name>
    <message>
        <source>Elevation</source>
        <translation>Profilo</translation>
    </message>
    <message>
        <source>level</source>
        <translation>in piano</translation>
    </message>
    <message>
        <source>%1, rises %2</source>
        <translation>%1, sale di %2</translation>
    </message>
    <message>
        <source>%1, falls %2</source>
        <translation>%1, scende di %2</translation>
    </message>
    <message>
        <source>Change gradient</source>
        <translation>Modifica pendenza</translation>
    </message>
    <message>
        <source>Drag a point up or down to set the gradients. A right click adds a point, a sag or a crest.</source>
        <translation>Trascinare un punto in su o in giù per impostare le pendenze. Il clic destro aggiunge un punto, una corda molle o un colmo.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::EscapeTimePlot</name>
    <message>
        <source>ASET against RSET</source>
        <translation>ASET e RSET a confronto</translation>
    </message>
    <message>
        <source>No limit is passed anywhere within %1 min</source>
        <translation>Nessuna soglia è superata in alcun punto entro %1 min</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>Available (ASET)</source>
        <translation>Disponibile (ASET)</translation>
    </message>
    <message>
        <source>Required (RSET)</source>
        <translation>Richiesto (RSET)</translation>
    </message>
</context>
<context>
    <name>tqra::ui::EventTreeView</name>
    <message>
        <source>Levels shown</source>
        <translation>Livelli mostrati</translation>
    </message>
    <message>
        <source>Event tree</source>
        <translation>Albero degli eventi</translation>
    </message>
    <message>
        <source>Frequency (1/year)</source>
        <translation>Frequenza (1/anno)</translation>
    </message>
    <message>
        <source>Mean deaths</source>
        <translation>Vittime medie</translation>
    </message>
    <message>
        <source>Share of the risk</source>
        <translation>Quota del rischio</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 all&apos;anno</translation>
    </message>
    <message>
        <source>no sample</source>
        <translation>nessun campione</translation>
    </message>
    <message>
        <source>Each branch has its chance; the thicker it is, the more risk it carries. Click a row to watch its worst fire.</source>
        <translation>Ogni ramo ha la sua probabilità; più è spesso, più rischio porta. Fare clic su una riga per vederne l&apos;incendio peggiore.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::FieldEditor</name>
    <message>
        <source>Fault</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>%1 as a table</source>
        <translation>%1 in tabella</translation>
    </message>
    <message>
        <source>%1 The value is still &quot;%2&quot;.</source>
        <translation>%1 Il valore resta &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Non impostato</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>valori diversi</translation>
    </message>
    <message>
        <source>%1 points: edit as a table</source>
        <translation>%1 punti: modifica come tabella</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non impostato</translation>
    </message>
</context>
<context>
    <name>tqra::ui::FigureDialog</name>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Esporta figura</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Refusal</source>
        <translation>Rifiuto</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Osservazioni</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Salva con nome…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiata.</translation>
    </message>
    <message>
        <source>Vector PDF (*.pdf)</source>
        <translation>PDF vettoriale (*.pdf)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Disegno SVG (*.svg)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Immagine PNG (*.png)</translation>
    </message>
    <message>
        <source>Numbers as CSV (*.csv)</source>
        <translation>Valori in CSV (*.csv)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvato %1</translation>
    </message>
    <message>
        <source>Style figures</source>
        <translation>Stile delle figure</translation>
    </message>
</context>
<context>
    <name>tqra::ui::FigureList</name>
    <message>
        <source>Composed figures</source>
        <translation>Figure composte</translation>
    </message>
    <message>
        <source>Remove figure</source>
        <translation>Rimuovi figura</translation>
    </message>
    <message>
        <source>Put any F-N curves and criteria into one figure, or show a fire at times that you choose. The figures are saved with the project, and those that are ticked go into the report.</source>
        <translation>Riunire in una figura curve F-N e criteri a scelta, o mostrare un incendio negli istanti scelti. Le figure sono salvate con il progetto, e quelle spuntate entrano nella relazione.</translation>
    </message>
    <message>
        <source>New F-N figure…</source>
        <translation>Nuova figura F-N…</translation>
    </message>
    <message>
        <source>New view of a fire…</source>
        <translation>Nuova vista di un incendio…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifica…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Style and export all figures…</source>
        <translation>Stile ed esportazione di tutte le figure…</translation>
    </message>
    <message>
        <source>The project has errors. The Design page lists them.</source>
        <translation>Il progetto ha errori. La pagina Disegno li elenca.</translation>
    </message>
    <message>
        <source>Compose figure</source>
        <translation>Componi figura</translation>
    </message>
    <message>
        <source>A view of a fire</source>
        <translation>Una vista di un incendio</translation>
    </message>
    <message>
        <source>It is drawn anew from the project whenever the report is written.</source>
        <translation>Viene ridisegnata dal progetto a ogni stesura della relazione.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>There is no fire to show. Place one on the plan, or press Run.</source>
        <translation>Non c&apos;è un incendio da mostrare. Collocarne uno in pianta, o premere Calcola.</translation>
    </message>
    <message>
        <source>The same as before</source>
        <translation>Lo stesso di prima</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incendio</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandezza</translation>
    </message>
    <message>
        <source>Times, such as 2 min; 5 min</source>
        <translation>Istanti, come 2 min; 5 min</translation>
    </message>
</context>
<context>
    <name>tqra::ui::FireExport</name>
    <message>
        <source>Fire to export</source>
        <translation>Incendio da esportare</translation>
    </message>
    <message>
        <source>Frames…</source>
        <translation>Fotogrammi…</translation>
    </message>
    <message>
        <source>FDS input…</source>
        <translation>Input FDS…</translation>
    </message>
    <message>
        <source>Export the evacuation of one fire as a sequence of pictures, or the fire as an input file for FDS. File &gt; Import takes the results of FDS back in. On offer are the fires that you have placed and, after a run, those that carry most risk.</source>
        <translation>Esportare l&apos;evacuazione di un incendio come sequenza di immagini, o l&apos;incendio come file di input per FDS. File &gt; Importa riporta i risultati di FDS nel progetto. Si può scegliere tra gli incendi collocati e, dopo un calcolo, quelli che portano più rischio.</translation>
    </message>
    <message>
        <source>Export frames</source>
        <translation>Esporta fotogrammi</translation>
    </message>
    <message>
        <source>The pictures are named frame-0001.png and on, and replace any of those names in the folder.</source>
        <translation>Le immagini si chiamano frame-0001.png e seguenti, e sostituiscono quelle omonime nella cartella.</translation>
    </message>
    <message>
        <source>Time between frames (s)</source>
        <translation>Tempo tra i fotogrammi (s)</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>Risoluzione (dpi)</translation>
    </message>
    <message>
        <source>Folder for the frames</source>
        <translation>Cartella per i fotogrammi</translation>
    </message>
    <message>
        <source>Drawing the frames…</source>
        <translation>Disegno dei fotogrammi…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Interrompi</translation>
    </message>
    <message>
        <source>%1 frames were written to %2</source>
        <translation>%1 fotogrammi scritti in %2</translation>
    </message>
    <message>
        <source>Export FDS input</source>
        <translation>Esporta input FDS</translation>
    </message>
    <message>
        <source>The cell size is the fire&apos;s characteristic diameter D* over the resolution.</source>
        <translation>La dimensione delle celle è il diametro caratteristico D* dell&apos;incendio diviso per la risoluzione.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Risoluzione</translation>
    </message>
    <message>
        <source>Spacing of devices (m)</source>
        <translation>Passo dei sensori (m)</translation>
    </message>
    <message>
        <source>Prescribe the built-in solver&apos;s, in place of the fans</source>
        <translation>Imponi quella del solutore interno, al posto dei ventilatori</translation>
    </message>
    <message>
        <source>Air speed</source>
        <translation>Velocità dell&apos;aria</translation>
    </message>
    <message>
        <source>FDS input (*.fds)</source>
        <translation>Input FDS (*.fds)</translation>
    </message>
    <message>
        <source>Working out the fire…</source>
        <translation>Calcolo dell&apos;incendio…</translation>
    </message>
    <message>
        <source>Written: %1
D* = %2 m; %3 cells, of %4 m at the fire.
%5</source>
        <translation>Scritto: %1
D* = %2 m; %3 celle, da %4 m presso l&apos;incendio.
%5</translation>
    </message>
</context>
<context>
    <name>tqra::ui::FnPlot</name>
    <message>
        <source>F-N curve</source>
        <translation>Curva F-N</translation>
    </message>
    <message>
        <source>Deaths N</source>
        <translation>Vittime N</translation>
    </message>
    <message>
        <source>Frequency of N or more deaths (1/year)</source>
        <translation>Frequenza di N o più vittime (1/anno)</translation>
    </message>
    <message>
        <source>F (1/year)</source>
        <translation>F (1/anno)</translation>
    </message>
    <message>
        <source>95 % band of sampling error</source>
        <translation>Fascia al 95 % dell&apos;errore di campionamento</translation>
    </message>
    <message>
        <source>Before the change</source>
        <translation>Prima della modifica</translation>
    </message>
    <message>
        <source>N = %1: Return plays it</source>
        <translation>N = %1: Invio lo riproduce</translation>
    </message>
    <message>
        <source>Intolerable</source>
        <translation>Inaccettabile</translation>
    </message>
    <message>
        <source>ALARP</source>
        <translation>ALARP</translation>
    </message>
    <message>
        <source>Below the line</source>
        <translation>Sotto la retta</translation>
    </message>
    <message>
        <source>Acceptable</source>
        <translation>Accettabile</translation>
    </message>
    <message>
        <source>%1 or more deaths: %2 a year.
Click to watch such a fire.</source>
        <translation>%1 o più vittime: %2 all&apos;anno.
Fare clic per vedere un tale incendio.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>In tutto</translation>
    </message>
</context>
<context>
    <name>tqra::ui::FormDialog</name>
    <message>
        <source>Refusal</source>
        <translation>Rifiuto</translation>
    </message>
    <message>
        <source>Fault in: %1</source>
        <translation>Errore in: %1</translation>
    </message>
</context>
<context>
    <name>tqra::ui::HazardsPanel</name>
    <message>
        <source>F-N curves of the hazards</source>
        <translation>Curve F-N dei pericoli</translation>
    </message>
    <message>
        <source>Hazards</source>
        <translation>Pericoli</translation>
    </message>
    <message>
        <source>There are no figures for the present inputs yet.</source>
        <translation>Non ci sono ancora valori per i dati attuali.</translation>
    </message>
    <message>
        <source>The collisions are those with an injury; they hurt %1 people a year.</source>
        <translation>Le collisioni sono quelle con feriti; feriscono %1 persone l&apos;anno.</translation>
    </message>
    <message>
        <source>Click a release to watch a typical one.</source>
        <translation>Fare clic su un rilascio per vederne uno tipico.</translation>
    </message>
    <message>
        <source>To assess dangerous goods, give an ADR category under Other hazards on the Design page.</source>
        <translation>Per valutare le merci pericolose, indicare una categoria ADR sotto Altri pericoli nella pagina Progetto.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ImportMenu</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importa</translation>
    </message>
    <message>
        <source>&amp;Traffic counts…</source>
        <translation>Conteggi di &amp;traffico…</translation>
    </message>
    <message>
        <source>&amp;Fire curve…</source>
        <translation>Curva d&apos;&amp;incendio…</translation>
    </message>
    <message>
        <source>Vertical &amp;alignment…</source>
        <translation>&amp;Profilo altimetrico…</translation>
    </message>
    <message>
        <source>&amp;Exits…</source>
        <translation>&amp;Uscite…</translation>
    </message>
    <message>
        <source>FDS &amp;results…</source>
        <translation>&amp;Risultati FDS…</translation>
    </message>
    <message>
        <source>&amp;Compare with FDS or measurements…</source>
        <translation>&amp;Confronta con FDS o misure…</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importa %1</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabelle (*.csv *.tsv *.txt *.xlsx);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>FDS device files (*_devc.csv);;All files (*)</source>
        <translation>File dei sensori FDS (*_devc.csv);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>The project has no named scenario to compare. Place a fire on the plan first.</source>
        <translation>Il progetto non ha scenari da confrontare. Posizionare prima un incendio sulla pianta.</translation>
    </message>
    <message>
        <source>FDS device files and tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>File dei sensori FDS e tabelle (*.csv *.tsv *.txt *.xlsx);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>The built-in solver is read at the places and times of the file.</source>
        <translation>Il solutore interno è letto nei punti e negli istanti del file.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scenario</translation>
    </message>
    <message>
        <source>%1: ERD %2%3. %4.
</source>
        <translation>%1: ERD %2%3. %4.
</translation>
    </message>
    <message>
        <source>, of the rise %1</source>
        <translation>, dell&apos;aumento %1</translation>
    </message>
    <message>
        <source>The tunnel&apos;s &amp;own record…</source>
        <translation>Lo &amp;storico della galleria…</translation>
    </message>
    <message>
        <source>The tunnel&apos;s own record</source>
        <translation>Lo storico della galleria</translation>
    </message>
    <message>
        <source>The rates move towards what has happened in this tunnel, the further the longer its record. Count all its tubes.</source>
        <translation>I tassi si avvicinano a ciò che è accaduto in questa galleria, tanto più quanto più lungo è lo storico. Contare tutti i fornici.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Anni</translation>
    </message>
    <message>
        <source>Accidents with an injury</source>
        <translation>Incidenti con feriti</translation>
    </message>
    <message>
        <source>not counted</source>
        <translation>non contati</translation>
    </message>
    <message>
        <source>Deaths in them</source>
        <translation>Vittime in esse</translation>
    </message>
    <message>
        <source>Vehicle fires, however small</source>
        <translation>Incendi di veicoli, anche piccoli</translation>
    </message>
    <message>
        <source>Use these rates?</source>
        <translation>Usare questi tassi?</translation>
    </message>
    <message>
        <source>LandXML, IFC and tables (*.xml *.landxml *.ifc *.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>LandXML, IFC e tabelle (*.xml *.landxml *.ifc *.csv *.tsv *.txt *.xlsx);;Tutti i file (*)</translation>
    </message>
</context>
<context>
    <name>tqra::ui::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>Proprietà</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aiuto</translation>
    </message>
    <message>
        <source>Reset the value</source>
        <translation>Ripristina il valore</translation>
    </message>
    <message>
        <source>As in the base design</source>
        <translation>Come nel progetto base</translation>
    </message>
    <message>
        <source>Use the default</source>
        <translation>Usa il predefinito</translation>
    </message>
    <message>
        <source>As in the first tube</source>
        <translation>Come nel primo fornice</translation>
    </message>
    <message>
        <source>%1: %2 selected</source>
        <translation>%1: %2 selezionati</translation>
    </message>
    <message>
        <source>More settings (%1)</source>
        <translation>Altre impostazioni (%1)</translation>
    </message>
    <message>
        <source>As the other settings stand, this has no effect.</source>
        <translation>Con le altre impostazioni attuali, questo dato non ha effetto.</translation>
    </message>
    <message>
        <source>Select a row of the table under the drawing to edit it here, or add one there.</source>
        <translation>Selezionare una riga della tabella sotto il disegno per modificarla qui, o aggiungerne una.</translation>
    </message>
    <message>
        <source>Choose one of its parts in the list on the left.</source>
        <translation>Scegliere una delle sue parti nell&apos;elenco a sinistra.</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Suggerimento</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ListModel</name>
    <message>
        <source>%1 Nothing was changed.</source>
        <translation>%1 Nulla è stato modificato.</translation>
    </message>
    <message>
        <source>It has more columns than the table.</source>
        <translation>Ha più colonne della tabella.</translation>
    </message>
    <message>
        <source>At most %1 rows can be pasted. Nothing was pasted.</source>
        <translation>Si possono incollare al massimo %1 righe. Nulla è stato incollato.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message>
        <source>Line %1 of the paste. %2 Nothing was pasted.</source>
        <translation>Riga %1 degli appunti. %2 Nulla è stato incollato.</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 punti</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ListTable</name>
    <message>
        <source>Refused cells</source>
        <translation>Celle rifiutate</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Libreria</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Ometti</translation>
    </message>
    <message>
        <source>An empty list is not the same as none: this takes the list away.</source>
        <translation>Un elenco vuoto non equivale a nessun elenco: questo comando toglie l&apos;elenco.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message>
        <source>Cells from a spreadsheet: from the selected cell on, or as new rows.</source>
        <translation>Celle da un foglio di calcolo: dalla cella selezionata in poi, o come nuove righe.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Aggiungi %1</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Aggiungi riga</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Rimuovi righe</translation>
    </message>
</context>
<context>
    <name>tqra::ui::LiveFnPlot</name>
    <message>
        <source>Criterion</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Too few fires yet</source>
        <translation>Ancora troppo pochi incendi</translation>
    </message>
    <message>
        <source>No simulated fire
has one death or more</source>
        <translation>Nessun incendio simulato
ha una o più vittime</translation>
    </message>
    <message>
        <source>The criterion of the whole project. That of a country also sets its jurisdiction.</source>
        <translation>Il criterio dell&apos;intero progetto. Quello di un paese ne imposta anche la giurisdizione.</translation>
    </message>
    <message>
        <source>Choose criterion</source>
        <translation>Scegli criterio</translation>
    </message>
</context>
<context>
    <name>tqra::ui::MainWindow</name>
    <message>
        <source>Run</source>
        <translation>Calcola</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagine</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Disegno</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scenario</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Rischio</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studi</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relazione</translation>
    </message>
    <message>
        <source>What is being edited</source>
        <translation>Che cosa si sta modificando</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;New tunnel…</source>
        <translation>&amp;Nuova galleria…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Apri &amp;recenti</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>Apri ese&amp;mpio</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salva</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salva &amp;con nome…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ripeti</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>Towards portal &amp;A</source>
        <translation>Verso l&apos;imbocco &amp;A</translation>
    </message>
    <message>
        <source>Towards portal &amp;B</source>
        <translation>Verso l&apos;imbocco &amp;B</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Ingrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Riduci</translation>
    </message>
    <message>
        <source>&amp;Whole tunnel</source>
        <translation>&amp;Tutta la galleria</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>&amp;Studio</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Calcola</translation>
    </message>
    <message>
        <source>Assess in full, to the precision set under Assessment (F5)</source>
        <translation>Analisi completa, con la precisione impostata in Analisi (F5)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Interrompi</translation>
    </message>
    <message>
        <source>&amp;Live preview</source>
        <translation>&amp;Anteprima continua</translation>
    </message>
    <message>
        <source>New &amp;option</source>
        <translation>Nuova &amp;variante</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Salvato.</translation>
    </message>
    <message>
        <source>The assessment failed.</source>
        <translation>L&apos;analisi è fallita.</translation>
    </message>
    <message>
        <source>Unnamed tunnel</source>
        <translation>Galleria senza nome</translation>
    </message>
    <message>
        <source>Base design</source>
        <translation>Progetto base</translation>
    </message>
    <message>
        <source>Option &quot;%1&quot;: all that you see is this option, and edits change only this option.</source>
        <translation>Variante &quot;%1&quot;: tutto ciò che si vede è questa variante, e le modifiche riguardano solo essa.</translation>
    </message>
    <message>
        <source>Add option</source>
        <translation>Aggiungi variante</translation>
    </message>
    <message>
        <source>Twin tubes</source>
        <translation>Due fornici</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Fornice</translation>
    </message>
    <message>
        <source>A like tube beside this one, with its traffic and fans the other way. Anything in it can then be changed.</source>
        <translation>Un fornice uguale accanto a questo, con traffico e ventilatori nell&apos;altro senso. Poi vi si può cambiare qualsiasi cosa.</translation>
    </message>
    <message>
        <source>Second tube: it follows the first, but for what you change here in its tunnel, ventilation, traffic and safety systems. All else is shared.</source>
        <translation>Secondo fornice: segue il primo, tranne per ciò che si cambia qui in galleria, ventilazione, traffico e sistemi di sicurezza. Tutto il resto è comune.</translation>
    </message>
    <message>
        <source>Refine when &amp;idle</source>
        <translation>Aff&amp;ina durante le pause</translation>
    </message>
    <message>
        <source>&amp;Search…</source>
        <translation>&amp;Cerca…</translation>
    </message>
    <message>
        <source>Find any input, command or page of the manual (Ctrl+F)</source>
        <translation>Trova qualsiasi dato, comando o pagina del manuale (Ctrl+F)</translation>
    </message>
    <message>
        <source>± gives the 95 % interval of the sampling error</source>
        <translation>± indica l&apos;intervallo al 95 % dell&apos;errore di campionamento</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studio</translation>
    </message>
    <message>
        <source>Report: cover, chapters and figures</source>
        <translation>Relazione: copertina, capitoli e figure</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Pagina</translation>
    </message>
    <message>
        <source>client author checker revision logo template language PDF DOCX Word compose export</source>
        <translation>committente autore verificato revisione logo modello lingua PDF DOCX Word comporre esportare</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
</context>
<context>
    <name>tqra::ui::Manual</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuale (in inglese)</translation>
    </message>
    <message>
        <source>A &amp;first assessment</source>
        <translation>Una &amp;prima analisi</translation>
    </message>
    <message>
        <source>&amp;Keyboard</source>
        <translation>&amp;Tastiera</translation>
    </message>
    <message>
        <source>&amp;About TunnelQRA</source>
        <translation>&amp;Informazioni su TunnelQRA</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3, with no warranty. Check the criteria, and every value marked as assumed or recalled, before you rest a decision on a result.</source>
        <translation>Software libero con licenza GNU GPL, versione 3, senza garanzia. Verificare i criteri, e ogni valore indicato come ipotizzato o a memoria, prima di fondare una decisione su un risultato. L&apos;italiano è stato tradotto da un modello linguistico.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuale</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Indietro</translation>
    </message>
    <message>
        <source>All &amp;pages</source>
        <translation>Tutte le &amp;pagine</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossario</translation>
    </message>
    <message>
        <source>TunnelQRA %1: the risk of road tunnels</source>
        <translation>TunnelQRA %1: il rischio nelle gallerie stradali</translation>
    </message>
</context>
<context>
    <name>tqra::ui::MethodOffer</name>
    <message>
        <source>Offer of the best estimate</source>
        <translation>Proposta della stima realistica</translation>
    </message>
    <message>
        <source>Add the best estimate as an option</source>
        <translation>Aggiungi la stima realistica come variante</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Non ora</translation>
    </message>
    <message>
        <source>Add the best estimate</source>
        <translation>Aggiungi la stima realistica</translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation>Stima realistica</translation>
    </message>
    <message>
        <source>This project&apos;s method does not agree with the record of real fires.</source>
        <translation>Il metodo di questo progetto non concorda con i dati degli incendi reali.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::OptionChanges</name>
    <message>
        <source>Edit this option</source>
        <translation>Modifica questa variante</translation>
    </message>
    <message>
        <source>Drop the change</source>
        <translation>Scarta la modifica</translation>
    </message>
    <message>
        <source>Changes of the option</source>
        <translation>Modifiche della variante</translation>
    </message>
    <message>
        <source>An option is a variant of this design. Add one, and edit it like the design itself.</source>
        <translation>Una variante è un&apos;alternativa a questo progetto. Aggiungerne una e modificarla come il progetto stesso.</translation>
    </message>
    <message>
        <source>What %1 changes</source>
        <translation>Che cosa cambia %1</translation>
    </message>
    <message>
        <source>%1 changes nothing yet</source>
        <translation>%1 non cambia ancora nulla</translation>
    </message>
    <message>
        <source>its own list of %1</source>
        <translation>un proprio elenco di %1</translation>
    </message>
    <message>
        <source>Drop change</source>
        <translation>Scarta modifica</translation>
    </message>
    <message>
        <source>like the first</source>
        <translation>come il primo</translation>
    </message>
    <message>
        <source>as by default</source>
        <translation>come predefinito</translation>
    </message>
</context>
<context>
    <name>tqra::ui::PagePreview</name>
    <message>
        <source>Pages of the report</source>
        <translation>Pagine della relazione</translation>
    </message>
    <message>
        <source>The pages of the report appear here.
Fill in the cover, choose the chapters, and press Preview.</source>
        <translation>Qui compaiono le pagine della relazione.
Compilare la copertina, scegliere i capitoli e premere Anteprima.</translation>
    </message>
    <message>
        <source>The project has changed since. Press Preview.</source>
        <translation>Nel frattempo il progetto è cambiato. Premere Anteprima.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::PlanView</name>
    <message>
        <source>Plan</source>
        <translation>Pianta</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Incolla</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>E&amp;limina</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Seleziona &amp;tutto</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>%1. Double-click to watch it.</source>
        <translation>%1. Doppio clic per vederlo.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Aggiungi %1</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 elementi</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Sposta %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Watch this fire</source>
        <translation>Guarda questo incendio</translation>
    </message>
    <message>
        <source>Add at %1</source>
        <translation>Aggiungi a %1</translation>
    </message>
    <message>
        <source>Space evenly…</source>
        <translation>Distribuisci uniformemente…</translation>
    </message>
    <message>
        <source>Remove the second tube</source>
        <translation>Rimuovi il secondo fornice</translation>
    </message>
    <message>
        <source>Add a second tube</source>
        <translation>Aggiungi un secondo fornice</translation>
    </message>
</context>
<context>
    <name>tqra::ui::PlotMenu</name>
    <message>
        <source>Compose an F-N figure…</source>
        <translation>Componi una figura F-N…</translation>
    </message>
    <message>
        <source>Keep as a figure of the report…</source>
        <translation>Conserva come figura della relazione…</translation>
    </message>
    <message>
        <source>Export figure…</source>
        <translation>Esporta figura…</translation>
    </message>
    <message>
        <source>Copy figure</source>
        <translation>Copia figura</translation>
    </message>
    <message>
        <source>Copy its numbers</source>
        <translation>Copia i suoi valori</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Problemi</translation>
    </message>
    <message>
        <source>Error in %1: %2</source>
        <translation>Errore in %1: %2</translation>
    </message>
    <message>
        <source>Warning in %1: %2</source>
        <translation>Avviso in %1: %2</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Nessun problema.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ProfilePlot</name>
    <message>
        <source>%1 profile</source>
        <translation>Profilo: %1</translation>
    </message>
    <message>
        <source>critical velocity %1 (NFPA 502, 2017)</source>
        <translation>velocità critica %1 (NFPA 502, 2017)</translation>
    </message>
    <message>
        <source>lowest %1</source>
        <translation>minimo %1</translation>
    </message>
    <message>
        <source>highest %1</source>
        <translation>massimo %1</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>soglia %1</translation>
    </message>
    <message>
        <source>%1 at the cursor</source>
        <translation>%1 al cursore</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ProjectFiles</name>
    <message>
        <source>TunnelQRA projects (*.tqra);;All files (*)</source>
        <translation>Progetti TunnelQRA (*.tqra);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>No copy of your unsaved work could be kept: %1</source>
        <translation>Impossibile conservare una copia del lavoro non salvato: %1</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>Apri progetto</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>Impossibile aprire %1.</translation>
    </message>
    <message>
        <source>%1 has errors. You can open it to mend them; until then nothing is calculated.</source>
        <translation>%1 contiene errori. Si può aprirlo per correggerli; fino ad allora non si calcola nulla.</translation>
    </message>
    <message>
        <source>The results saved in this project cannot be read.</source>
        <translation>Impossibile leggere i risultati salvati in questo progetto.</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still in the window; try Save As.</source>
        <translation>Il progetto non è stato salvato. Il lavoro è ancora nella finestra; provare Salva con nome.</translation>
    </message>
    <message>
        <source>The project was saved without its results.</source>
        <translation>Il progetto è stato salvato senza i risultati.</translation>
    </message>
    <message>
        <source>With them the file would be too large to open again.</source>
        <translation>Con essi il file sarebbe troppo grande per essere riaperto.</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Salvare le modifiche a &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Save the new results of &quot;%1&quot;?</source>
        <translation>Salvare i nuovi risultati di &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>They are lost if you discard them.</source>
        <translation>Ciò che non si salva va perso.</translation>
    </message>
    <message>
        <source>TunnelQRA ended with unsaved work on &quot;%1&quot;. Open that work?</source>
        <translation>TunnelQRA si è chiuso con lavoro non salvato su &quot;%1&quot;. Aprire quel lavoro?</translation>
    </message>
    <message>
        <source>It dates from %1. If you ignore it, it is offered again next time.</source>
        <translation>Risale al %1. Se lo si ignora, sarà riproposto la prossima volta.</translation>
    </message>
    <message>
        <source>They are left out; the inputs are not affected. Run the assessment or the study again.</source>
        <translation>Sono tralasciati; i dati non ne risentono. Ripetere la valutazione o lo studio.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ProjectTree</name>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ReportPage</name>
    <message>
        <source>What the report will hold</source>
        <translation>Che cosa conterrà la relazione</translation>
    </message>
    <message>
        <source>What was written</source>
        <translation>Che cosa è stato scritto</translation>
    </message>
    <message>
        <source>Write report…</source>
        <translation>Scrivi relazione…</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>One fire</source>
        <translation>Un incendio</translation>
    </message>
    <message>
        <source>The project has errors. The Design page lists them.</source>
        <translation>Il progetto ha errori. La pagina Disegno li elenca.</translation>
    </message>
    <message>
        <source>The report takes the final result of the present inputs.</source>
        <translation>La relazione usa il risultato definitivo dei dati attuali.</translation>
    </message>
    <message>
        <source>There is no final result for the present inputs, so the assessment will be run first.</source>
        <translation>Non c&apos;è un risultato definitivo per i dati attuali, quindi sarà prima eseguita l&apos;analisi.</translation>
    </message>
    <message>
        <source>No study has been run with them.</source>
        <translation>Nessuno studio è stato eseguito con essi.</translation>
    </message>
    <message>
        <source>Studies: %1</source>
        <translation>Studi: %1</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calcolo dei risultati…</translation>
    </message>
    <message>
        <source>Report (*.pdf)</source>
        <translation>Relazione (*.pdf)</translation>
    </message>
    <message>
        <source>Any changes that were made in them will be lost.</source>
        <translation>Le modifiche fatte in essi andranno perse.</translation>
    </message>
    <message>
        <source>Written:
%1</source>
        <translation>Scritti:
%1</translation>
    </message>
    <message>
        <source>Parts of the report</source>
        <translation>Parti della relazione</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Copertina</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capitoli</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Open the PDF</source>
        <translation>Apri il PDF</translation>
    </message>
    <message>
        <source>Open the DOCX</source>
        <translation>Apri il DOCX</translation>
    </message>
    <message>
        <source>No program on this computer opened the file.</source>
        <translation>Nessun programma di questo computer ha aperto il file.</translation>
    </message>
    <message>
        <source>Out of date: %1. Run them again to have them in the report.</source>
        <translation>Non aggiornati: %1. Ripeterli per averli nella relazione.</translation>
    </message>
    <message>
        <source>Replace the documents and the workbook of this name too?</source>
        <translation>Sostituire anche i documenti e la cartella di lavoro con questo nome?</translation>
    </message>
</context>
<context>
    <name>tqra::ui::RiskPage</name>
    <message>
        <source>Risk by fire (%)</source>
        <translation>Rischio per tipo di incendio (%)</translation>
    </message>
    <message>
        <source>Risk by traffic state (%)</source>
        <translation>Rischio per stato del traffico (%)</translation>
    </message>
    <message>
        <source>Risk by hour of the day (%)</source>
        <translation>Rischio per ora del giorno (%)</translation>
    </message>
    <message>
        <source>Standing of the result</source>
        <translation>Stato del risultato</translation>
    </message>
    <message>
        <source>Notes on the result</source>
        <translation>Note sul risultato</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Sintesi</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>F-N curve</source>
        <translation>Curva F-N</translation>
    </message>
    <message>
        <source>Where the risk is</source>
        <translation>Dov&apos;è il rischio</translation>
    </message>
    <message>
        <source>Event tree</source>
        <translation>Albero degli eventi</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incendio</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Traffico</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>Wind (m/s)</source>
        <translation>Vento (m/s)</translation>
    </message>
    <message>
        <source>Frequency (1/year)</source>
        <translation>Frequenza (1/anno)</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>Share of the risk</source>
        <translation>Quota del rischio</translation>
    </message>
    <message>
        <source>Failed systems</source>
        <translation>Sistemi guasti</translation>
    </message>
    <message>
        <source>The project has errors, so there is no current result. The Design page lists them.</source>
        <translation>Il progetto ha errori, quindi non c&apos;è un risultato aggiornato. La pagina Disegno li elenca.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In calcolo…</translation>
    </message>
    <message>
        <source>No result yet. Press Run.</source>
        <translation>Ancora nessun risultato. Premere Calcola.</translation>
    </message>
    <message>
        <source>Out of date: the inputs, or the program&apos;s version, have changed since this result. Press Run.</source>
        <translation>Non aggiornato: i dati, o la versione del programma, sono cambiati dopo questo risultato. Premere Calcola.</translation>
    </message>
    <message>
        <source>Running. The earlier result stays until every class of scenario has been tried.</source>
        <translation>In corso. Il risultato precedente resta finché ogni classe di scenari è stata provata.</translation>
    </message>
    <message>
        <source>Running: the figures are still changing.</source>
        <translation>In corso: i valori stanno ancora cambiando.</translation>
    </message>
    <message>
        <source>Stopped early: the figures are less precise than the project asks for.</source>
        <translation>Interrotto: i valori sono meno precisi di quanto richiede il progetto.</translation>
    </message>
    <message>
        <source>The last full run is out of date.</source>
        <translation>L&apos;ultimo calcolo completo non è aggiornato.</translation>
    </message>
    <message>
        <source>There are no figures for the present inputs yet.</source>
        <translation>Non ci sono ancora valori per i dati attuali.</translation>
    </message>
    <message>
        <source>average</source>
        <translation>media</translation>
    </message>
    <message>
        <source>Key scenarios</source>
        <translation>Scenari principali</translation>
    </message>
    <message>
        <source>Why this verdict?</source>
        <translation>Perché questo giudizio?</translation>
    </message>
    <message>
        <source>A typical fatal fire of each branch of the event tree, from the branch with the most risk down. Click one to watch it.</source>
        <translation>Un tipico incendio mortale per ogni ramo dell&apos;albero degli eventi, a partire dal ramo con più rischio. Fare clic su uno per osservarlo.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Luogo</translation>
    </message>
    <message>
        <source>All hazards</source>
        <translation>Tutti i pericoli</translation>
    </message>
    <message>
        <source>Refining: the figures are still changing. This goes on to the final result, unless you edit.</source>
        <translation>In affinamento: i valori cambiano ancora. Si prosegue fino al risultato finale, se non si modifica nulla.</translation>
    </message>
    <message>
        <source>Preview from a few fires. Press Run for the full assessment.</source>
        <translation>Anteprima da pochi incendi. Premere Calcola per la valutazione completa.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::RiskStrip</name>
    <message>
        <source>Risk by fire site</source>
        <translation>Rischio per posizione</translation>
    </message>
    <message>
        <source>No deaths</source>
        <translation>Nessuna vittima</translation>
    </message>
    <message>
        <source>; this tube</source>
        <translation>; questo fornice</translation>
    </message>
    <message>
        <source>fires here: %1 deaths/year</source>
        <translation>incendi qui: %1 vittime/anno</translation>
    </message>
    <message>
        <source>fires at set positions only; highest bar %1 deaths/year</source>
        <translation>incendi solo in posizioni fissate; barra più alta %1 vittime/anno</translation>
    </message>
    <message>
        <source>fires here: %1 deaths/year for each 100 m (%2 to %3)</source>
        <translation>incendi qui: %1 vittime/anno ogni 100 m (da %2 a %3)</translation>
    </message>
    <message>
        <source>up to %1 deaths/year for each 100 m; smoothed over %2, with its 95 % band</source>
        <translation>fino a %1 vittime/anno ogni 100 m; livellato su %2, con la banda al 95 %</translation>
    </message>
</context>
<context>
    <name>tqra::ui::Ruler</name>
    <message>
        <source>Chainage</source>
        <translation>Progressiva</translation>
    </message>
</context>
<context>
    <name>tqra::ui::ScenarioPage</name>
    <message>
        <source>Fire to watch</source>
        <translation>Incendio da vedere</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Sovrapponi</translation>
    </message>
    <message>
        <source>State of the playback</source>
        <translation>Stato della riproduzione</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifica…</translation>
    </message>
    <message>
        <source>Edit the scenario</source>
        <translation>Modifica lo scenario</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incendio</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Avvia o metti in pausa</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Orologio</translation>
    </message>
    <message>
        <source>%1 of %2 min</source>
        <translation>%1 di %2 min</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>%1 × speed</source>
        <translation>velocità %1 ×</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Avvia</translation>
    </message>
    <message>
        <source>Quantity of the map</source>
        <translation>Grandezza della mappa</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Grafici</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profili</translation>
    </message>
    <message>
        <source>Space-time map</source>
        <translation>Mappa spazio-tempo</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>Mostra %1</translation>
    </message>
    <message>
        <source>this fire</source>
        <translation>questo incendio</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>sovrapposto</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>soglia</translation>
    </message>
    <message>
        <source>exit</source>
        <translation>uscita</translation>
    </message>
    <message>
        <source>last person</source>
        <translation>ultima persona</translation>
    </message>
    <message>
        <source>at head height</source>
        <translation>ad altezza d&apos;uomo</translation>
    </message>
    <message>
        <source>own fire</source>
        <translation>incendio proprio</translation>
    </message>
    <message>
        <source>%1: %2 at %3</source>
        <translation>%1: %2 a %3</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, in %2</translation>
    </message>
    <message>
        <source>the base design</source>
        <translation>progetto base</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Add fire</source>
        <translation>Aggiungi incendio</translation>
    </message>
    <message>
        <source>The project has errors. The Design page lists them.</source>
        <translation>Il progetto ha errori. La pagina Disegno li elenca.</translation>
    </message>
    <message>
        <source>This fire could not be played: %1</source>
        <translation>Impossibile riprodurre questo incendio: %1</translation>
    </message>
    <message>
        <source>Air speeds are the built-in solver&apos;s.</source>
        <translation>Le velocità dell&apos;aria sono quelle del solutore interno.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In calcolo…</translation>
    </message>
    <message>
        <source>Lines: the paths of up to 200 people. Dashes: crews. Crosses: deaths.</source>
        <translation>Linee: i percorsi di al più 200 persone. Tratteggio: squadre. Croci: vittime.</translation>
    </message>
    <message>
        <source>Escape times (ASET and RSET)</source>
        <translation>Tempi di esodo (ASET e RSET)</translation>
    </message>
    <message>
        <source>Limits that count:</source>
        <translation>Limiti considerati:</translation>
    </message>
    <message>
        <source>Double-click the road to drop a fire, or click a point of the F-N curve, a leaf of the event tree or one of the key scenarios.</source>
        <translation>Fare doppio clic sulla strada per collocare un incendio, o clic su un punto della curva F-N, su una foglia dell&apos;albero degli eventi o su uno degli scenari principali.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::SearchDialog</name>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Words to find</source>
        <translation>Parole da cercare</translation>
    </message>
    <message>
        <source>An input, a command, or a subject of the manual</source>
        <translation>Un dato, un comando o un argomento del manuale</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Riscontro</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuale</translation>
    </message>
    <message>
        <source>Nothing has all of these words.</source>
        <translation>Nulla contiene tutte queste parole.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::SideView</name>
    <message>
        <source>Side view</source>
        <translation>Vista laterale</translation>
    </message>
    <message>
        <source>No fire is shown</source>
        <translation>Nessun incendio mostrato</translation>
    </message>
    <message>
        <source>still</source>
        <translation>ferma</translation>
    </message>
    <message>
        <source>%1 m/s →</source>
        <translation>%1 m/s →</translation>
    </message>
    <message>
        <source>← %1 m/s</source>
        <translation>← %1 m/s</translation>
    </message>
    <message>
        <source>Air at A: %1</source>
        <translation>Aria in A: %1</translation>
    </message>
    <message>
        <source>Fire: %1 MW</source>
        <translation>Incendio: %1 MW</translation>
    </message>
    <message>
        <source>Air at B: %1</source>
        <translation>Aria in B: %1</translation>
    </message>
    <message>
        <source>Denser smoke is more opaque, and hotter smoke is more orange. A released gas is purple. Heights and gradients are stretched.</source>
        <translation>Il fumo più denso è più opaco, quello più caldo è più arancione. Un gas rilasciato è viola. Altezze e pendenze sono amplificate.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::SpaceTimeMap</name>
    <message>
        <source>Space-time map</source>
        <translation>Mappa spazio-tempo</translation>
    </message>
    <message>
        <source>%1; limit %2</source>
        <translation>%1; soglia %2</translation>
    </message>
    <message>
        <source>; up to %1, beyond the scale</source>
        <translation>; fino a %1, oltre la scala</translation>
    </message>
</context>
<context>
    <name>tqra::ui::StartPage</name>
    <message>
        <source>New tunnel…</source>
        <translation>Nuova galleria…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Apri…</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>File recenti</translation>
    </message>
    <message>
        <source>Projects that you open or save are listed here.</source>
        <translation>Qui sono elencati i progetti aperti o salvati.</translation>
    </message>
    <message>
        <source>Plan a closure</source>
        <translation>Pianifica una chiusura</translation>
    </message>
    <message>
        <source>How safe is a road tunnel, and what would make it safer?</source>
        <translation>Quanto è sicura una galleria stradale, e che cosa la renderebbe più sicura?</translation>
    </message>
    <message>
        <source>Twin tubes, %1</source>
        <translation>Due fornici, %1</translation>
    </message>
    <message>
        <source>Two-way, %1</source>
        <translation>Bidirezionale, %1</translation>
    </message>
    <message>
        <source>One-way, %1</source>
        <translation>Monodirezionale, %1</translation>
    </message>
    <message>
        <source>Assess a design</source>
        <translation>Valuta un progetto</translation>
    </message>
    <message>
        <source>Draw the tunnel, and see its risk and verdict change as you edit.</source>
        <translation>Disegna la galleria e vedi rischio e giudizio cambiare a ogni modifica.</translation>
    </message>
    <message>
        <source>Make report figures</source>
        <translation>Prepara figure e relazione</translation>
    </message>
    <message>
        <source>Compose F-N curves and views of fires, and write a report to sign.</source>
        <translation>Componi curve F-N e viste di incendi, e scrivi una relazione da firmare.</translation>
    </message>
    <message>
        <source>Find the days and hours for works with the least risk and delay.</source>
        <translation>Trova i giorni e le ore di cantiere con meno rischio e meno ritardi.</translation>
    </message>
    <message>
        <source>For a new tunnel…</source>
        <translation>Per una nuova galleria…</translation>
    </message>
    <message>
        <source>For a saved project…</source>
        <translation>Per un progetto salvato…</translation>
    </message>
    <message>
        <source>For the example: %1</source>
        <translation>Per l&apos;esempio: %1</translation>
    </message>
</context>
<context>
    <name>tqra::ui::StoryPanel</name>
    <message>
        <source>Dose</source>
        <translation>Dose</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Esito</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Cronologia</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nessuna</translation>
    </message>
    <message>
        <source>Time (min)</source>
        <translation>Tempo (min)</translation>
    </message>
    <message>
        <source>The outcome of a fire is told here.</source>
        <translation>Qui è descritto l&apos;esito di un incendio.</translation>
    </message>
    <message>
        <source>Overlay: %1</source>
        <translation>Sovrapposto: %1</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Persone</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>A rischio</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Vittime</translation>
    </message>
    <message>
        <source>Out (min:s)</source>
        <translation>Fuori (min:s)</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>Detection (min:s)</source>
        <translation>Rilevazione (min:s)</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Allarme</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Chiusura</translation>
    </message>
    <message>
        <source>Fans start</source>
        <translation>Avvio dei ventilatori</translation>
    </message>
    <message>
        <source>Suppression</source>
        <translation>Spegnimento</translation>
    </message>
    <message>
        <source>By portal A</source>
        <translation>Dall&apos;imbocco A</translation>
    </message>
    <message>
        <source>By the exit at %1</source>
        <translation>Dall&apos;uscita a %1</translation>
    </message>
    <message>
        <source>By portal B</source>
        <translation>Dall&apos;imbocco B</translation>
    </message>
    <message>
        <source>Click a person to see their timeline and dose.</source>
        <translation>Fare clic su una persona per vederne cronologia e dose.</translation>
    </message>
    <message>
        <source>Nobody chosen</source>
        <translation>Nessuna persona scelta</translation>
    </message>
    <message>
        <source>Approaches %1</source>
        <translation>Si avvicina a %1</translation>
    </message>
    <message>
        <source>Waits at %1</source>
        <translation>Attende a %1</translation>
    </message>
    <message>
        <source>Walks from %1</source>
        <translation>Cammina da %1</translation>
    </message>
    <message>
        <source>Queues at %1</source>
        <translation>In coda a %1</translation>
    </message>
    <message>
        <source>Is out at %1</source>
        <translation>Esce a %1</translation>
    </message>
    <message>
        <source>A group of</source>
        <translation>Un gruppo di</translation>
    </message>
    <message>
        <source>Toxic dose</source>
        <translation>Dose tossica</translation>
    </message>
    <message>
        <source>Heat dose</source>
        <translation>Dose termica</translation>
    </message>
    <message>
        <source>Speed in clear air</source>
        <translation>Velocità in aria limpida</translation>
    </message>
    <message>
        <source>Toxic</source>
        <translation>Tossica</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Termica</translation>
    </message>
    <message>
        <source>Seriously injured</source>
        <translation>Feriti gravi</translation>
    </message>
    <message>
        <source>Caught in smoke</source>
        <translation>Investiti dal fumo</translation>
    </message>
    <message>
        <source>Drove out</source>
        <translation>Usciti con il veicolo</translation>
    </message>
    <message>
        <source>Went into refuges</source>
        <translation>Entrati nei rifugi</translation>
    </message>
    <message>
        <source>Brought out by crews</source>
        <translation>Portati fuori dalle squadre</translation>
    </message>
    <message>
        <source>Inside at the end, fate unknown</source>
        <translation>Dentro alla fine, esito ignoto</translation>
    </message>
    <message>
        <source>Inside at the end, out of danger</source>
        <translation>Dentro alla fine, fuori pericolo</translation>
    </message>
    <message>
        <source>Crews at the portals</source>
        <translation>Squadre agli imbocchi</translation>
    </message>
    <message>
        <source>Dies at %1</source>
        <translation>Muore a %1</translation>
    </message>
    <message>
        <source>Drives from %1</source>
        <translation>In marcia da %1</translation>
    </message>
    <message>
        <source>Stays in the vehicle at %1</source>
        <translation>Resta nel veicolo a %1</translation>
    </message>
    <message>
        <source>Is in the refuge at %1</source>
        <translation>È nel rifugio a %1</translation>
    </message>
    <message>
        <source>Collapses at %1</source>
        <translation>Collassa a %1</translation>
    </message>
    <message>
        <source>Is reached by a crew at %1</source>
        <translation>È raggiunto da una squadra a %1</translation>
    </message>
    <message>
        <source>Dampers open</source>
        <translation>Apertura delle serrande</translation>
    </message>
    <message>
        <source>Other tube empty</source>
        <translation>Altro fornice vuoto</translation>
    </message>
    <message>
        <source>Explosion</source>
        <translation>Esplosione</translation>
    </message>
</context>
<context>
    <name>tqra::ui::StudiesPage</name>
    <message>
        <source>Run study</source>
        <translation>Esegui studio</translation>
    </message>
    <message>
        <source>Stop study</source>
        <translation>Interrompi studio</translation>
    </message>
    <message>
        <source>Standing of the study</source>
        <translation>Stato dello studio</translation>
    </message>
    <message>
        <source>Parts of the study</source>
        <translation>Parti dello studio</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Risposta</translation>
    </message>
    <message>
        <source>The study was stopped.</source>
        <translation>Lo studio è stato interrotto.</translation>
    </message>
    <message>
        <source>The study failed: %1</source>
        <translation>Lo studio è fallito: %1</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studi</translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation>Avanzamento dello studio</translation>
    </message>
    <message>
        <source>Edit on the Design page</source>
        <translation>Modifica nella pagina Disegno</translation>
    </message>
    <message>
        <source>Running: %1.</source>
        <translation>In corso: %1.</translation>
    </message>
    <message>
        <source>The project has errors; the Design page lists them.</source>
        <translation>Il progetto ha errori; la pagina Disegno li elenca.</translation>
    </message>
    <message>
        <source>The answer is out of date: the project has changed since. Run the study again.</source>
        <translation>La risposta non è aggiornata: nel frattempo il progetto è cambiato. Eseguire di nuovo lo studio.</translation>
    </message>
    <message>
        <source>Check the settings, then press Run study.</source>
        <translation>Controllare le impostazioni, poi premere Esegui studio.</translation>
    </message>
    <message>
        <source>The study cannot run. %1: %2</source>
        <translation>Impossibile eseguire lo studio. %1: %2</translation>
    </message>
    <message>
        <source>Adopt design</source>
        <translation>Adotta soluzione</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is now one of the project&apos;s options.</source>
        <translation>&quot;%1&quot; è ora una delle varianti del progetto.</translation>
    </message>
    <message>
        <source>schedule</source>
        <translation>programma</translation>
    </message>
    <message>
        <source>PDF, with a table and an iCalendar file beside it (*.pdf)</source>
        <translation>PDF, con accanto una tabella e un file iCalendar (*.pdf)</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Scritto: %1.</translation>
    </message>
    <message>
        <source>The schedule was not written: %1</source>
        <translation>Il programma non è stato scritto: %1</translation>
    </message>
    <message>
        <source>A schedule is exported only from the full answer.</source>
        <translation>Un calendario si esporta solo dalla risposta completa.</translation>
    </message>
    <message>
        <source>What the study is for</source>
        <translation>A che cosa serve lo studio</translation>
    </message>
    <message>
        <source>Has an answer</source>
        <translation>Ha un risultato</translation>
    </message>
    <message>
        <source>Its answer is out of date</source>
        <translation>Il risultato non è aggiornato</translation>
    </message>
    <message>
        <source>Not run yet</source>
        <translation>Non ancora eseguito</translation>
    </message>
    <message>
        <source>%1

%2.
The answer, with charts and tables, appears here, and is saved with the project.</source>
        <translation>%1

%2.
Il risultato, con grafici e tabelle, compare qui ed è salvato con il progetto.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::StudyView</name>
    <message>
        <source>Chart</source>
        <translation>Grafico</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Adopt as an option</source>
        <translation>Adotta come variante</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Conclusioni</translation>
    </message>
    <message>
        <source>Study table</source>
        <translation>Tabella dello studio</translation>
    </message>
    <message>
        <source>Add the design of the selected row to the project&apos;s options</source>
        <translation>Aggiunge alle varianti del progetto la soluzione della riga selezionata</translation>
    </message>
    <message>
        <source>Export the schedule…</source>
        <translation>Esporta il programma…</translation>
    </message>
</context>
<context>
    <name>tqra::ui::TableDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importa %1</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Foglio</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>Automatica</translation>
    </message>
    <message>
        <source>Line of the headings</source>
        <translation>Riga delle intestazioni</translation>
    </message>
    <message>
        <source>Design fire</source>
        <translation>Incendio di progetto</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Nuovo: %1</translation>
    </message>
    <message>
        <source>The table&apos;s chainage of portal A (m)</source>
        <translation>Progressiva dell&apos;imbocco A nella tabella (m)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Refusal</source>
        <translation>Rifiuto</translation>
    </message>
    <message>
        <source>What will be imported</source>
        <translation>Che cosa sarà importato</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significato</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>Significato di %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Esclusa</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Unità di %1</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non dichiarato</translation>
    </message>
    <message>
        <source>%1 vehicles a day; heavy share %2; busiest hour from %3:00, with %4.
</source>
        <translation>%1 veicoli al giorno; quota di pesanti %2; ora di punta dalle %3:00, con %4.
</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>non indicata</translation>
    </message>
    <message>
        <source>%1 series of measurements.</source>
        <translation>%1 serie di misure.</translation>
    </message>
</context>
<context>
    <name>tqra::ui::TimePlot</name>
    <message>
        <source>Time (min)</source>
        <translation>Tempo (min)</translation>
    </message>
</context>
<context>
    <name>tqra::ui::TrafficChart</name>
    <message>
        <source>Traffic profile</source>
        <translation>Profilo di traffico</translation>
    </message>
    <message>
        <source>Vehicles/h</source>
        <translation>Veicoli/h</translation>
    </message>
    <message>
        <source>Heavy (%)</source>
        <translation>Pesanti (%)</translation>
    </message>
    <message>
        <source>Congested</source>
        <translation>Congestionato</translation>
    </message>
    <message>
        <source>A to B</source>
        <translation>Da A a B</translation>
    </message>
    <message>
        <source>B to A</source>
        <translation>Da B ad A</translation>
    </message>
    <message>
        <source>Heavy</source>
        <translation>Pesanti</translation>
    </message>
    <message>
        <source>The traffic has an error: see the list of problems.</source>
        <translation>Il traffico ha un errore: vedere l&apos;elenco dei problemi.</translation>
    </message>
    <message>
        <source>Draw traffic</source>
        <translation>Disegna traffico</translation>
    </message>
</context>
<context>
    <name>tqra::ui::TrafficEditor</name>
    <message>
        <source>Type of day</source>
        <translation>Tipo di giorno</translation>
    </message>
    <message>
        <source>What to draw</source>
        <translation>Che cosa disegnare</translation>
    </message>
    <message>
        <source>Drag to draw the shape; the daily totals hold.</source>
        <translation>Trascinare per disegnare l&apos;andamento; i totali giornalieri non cambiano.</translation>
    </message>
    <message>
        <source>Flow from A to B</source>
        <translation>Flusso da A a B</translation>
    </message>
    <message>
        <source>Flow from B to A</source>
        <translation>Flusso da B ad A</translation>
    </message>
    <message>
        <source>Heavy share</source>
        <translation>Quota di pesanti</translation>
    </message>
    <message>
        <source>Congested hours</source>
        <translation>Ore di congestione</translation>
    </message>
</context>
<context>
    <name>tqra::ui::VerdictButton</name>
    <message>
        <source>Verdict</source>
        <translation>Giudizio</translation>
    </message>
    <message>
        <source>Click to see why</source>
        <translation>Fare clic per sapere perché</translation>
    </message>
    <message>
        <source>No verdict yet</source>
        <translation>Ancora nessun giudizio</translation>
    </message>
    <message>
        <source>%1: %2 · Why?</source>
        <translation>%1: %2 · Perché?</translation>
    </message>
</context>
<context>
    <name>tqra::ui::WhyPanel</name>
    <message>
        <source>Why this verdict?</source>
        <translation>Perché questo giudizio?</translation>
    </message>
    <message>
        <source>Progress of the ranking</source>
        <translation>Avanzamento dell&apos;ordinamento</translation>
    </message>
    <message>
        <source>Here a result is told in words: what carries the risk, who dies, and which assumptions the verdict rests on. Press Run.</source>
        <translation>Qui un risultato è raccontato a parole: da dove viene il rischio, chi muore, e su quali ipotesi poggia il giudizio. Premere Calcola.</translation>
    </message>
    <message>
        <source>What carries the risk</source>
        <translation>Da dove viene il rischio</translation>
    </message>
    <message>
        <source>What the verdict rests on</source>
        <translation>Su che cosa poggia il giudizio</translation>
    </message>
    <message>
        <source>The assumptions could not be ranked: %1</source>
        <translation>Non è stato possibile ordinare le ipotesi: %1</translation>
    </message>
    <message>
        <source>The assumptions are ranked after a full run. Press Run.</source>
        <translation>Le ipotesi sono ordinate dopo un calcolo completo. Premere Calcola.</translation>
    </message>
    <message>
        <source>Trying each assumption over its plausible range…</source>
        <translation>Prova di ogni ipotesi nel suo intervallo plausibile…</translation>
    </message>
</context>
</TS>
