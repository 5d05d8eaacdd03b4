/* Every table and column. A new column is an entry here and a field in solver/model/scenario.h. */
#include "data/tables/schema.h"
#include "solver/model/scenario.h"

#include <glib/gi18n.h>

/* Far above real data, and low enough that sums stay exact to the cent and the millimetre. */
#define ANY_TIME .least = -1e9, .most = 1e9
#define ANY_AMOUNT .most = 1e9
#define ANY_PRICE .most = 1e12
#define ANY_LENGTH .unit = "m", .most = 10000
#define ANY_WAVE .unit = "m", .most = 50

#define BY_CODE .field = -1
#define SETTING(name) .field = offsetof (FlSettings, name)
#define SITE(name) .field = offsetof (FlSite, name)
#define VESSEL(name) .field = offsetof (FlVessel, name)
#define JOB(name) .field = offsetof (FlJob, name)
#define ITEM(name) .field = offsetof (FlItem, name)
#define LEG(name) .field = offsetof (FlLeg, name)
#define CLOSURE(name) .field = offsetof (FlClosure, name)
#define WAVE(name) .field = offsetof (FlWave, name)

#define RARE .flags = FL_COLUMN_RARE
#define OWNER(table) .target = (table), .flags = FL_COLUMN_REQUIRED | FL_COLUMN_OWNER

/* clang-format off */

#define NAME_COLUMN(help, spellings) \
  { "name", FL_COLUMN_NAME, N_("Name"), help, "nome|id|code|codigo|" spellings, \
    .flags = FL_COLUMN_REQUIRED | FL_COLUMN_KEY | FL_COLUMN_LABEL, BY_CODE }

/* Orders and tasks have the same windows and prices. */
#define WINDOW_COLUMNS \
  { "earliest", FL_COLUMN_TIME, N_("Earliest"), N_("Work starts no sooner than this."), \
    "earliest start|not before|window start|window opens|mais cedo|inicio mais cedo|inicio da janela|" \
    "a partir de|data minima", ANY_TIME, JOB (earliest) }, \
  { "due", FL_COLUMN_TIME, N_("Due"), N_("Work that starts after this is late."), \
    "due date|due by|deadline|needed by|prazo|data de entrega|data prevista|vencimento|data de necessidade", \
    ANY_TIME, JOB (due) }, \
  { "latest", FL_COLUMN_TIME, N_("Latest"), N_("Work starts no later than this."), \
    "latest start|not after|window end|window closes|mais tarde|inicio mais tarde|fim da janela|limite|" \
    "data limite|data maxima|prazo final", ANY_TIME, RARE, JOB (latest) }, \
  { "late_cost_per_h", FL_COLUMN_NUMBER, N_("Late cost per hour"), \
    N_("The price of each hour that work starts after it is due."), \
    "late cost|lateness cost|late penalty|custo de atraso|custo de atraso por hora|custo por hora de atraso|" \
    "multa|multa por hora|multa por atraso", .fallback = "0", ANY_PRICE, JOB (late_cost_per_h) }, \
  { "unserved_cost", FL_COLUMN_NUMBER, N_("Cost if unserved"), \
    N_("The price of leaving it out. Without one it must be served."), \
    "cost of not serving|custo de nao atendimento|custo de nao atender|custo se nao atendido", \
    .fallback = N_("must be served"), ANY_PRICE, RARE, JOB (unserved_cost) }

static const FlKeyword units[] = {
  { "nm", N_("Nautical miles"), "nmi|nautical mile|nautical miles|mn|milha nautica|milhas nauticas|milhas" },
  { "km", N_("Kilometres"), "kilometre|kilometres|kilometer|kilometers|quilometro|quilometros" },
  { NULL },
};

static const FlKeyword roundings[] = {
  { "none", N_("None"), "no|nenhum|nao" },
  { "integer", N_("To the nearest whole number"), "nearest|inteiro" },
  { "tenth_down", N_("Down to a tenth"), "decimo para baixo|decimo" },
  { NULL },
};

static const FlKeyword loadings[] = {
  { "area", N_("By area only"), "area only|por area" },
  { "free", N_("A place for every item"), "livre" },
  { "sequential", N_("A clear way to the stern"), "sequencial" },
  { NULL },
};

static const FlKeyword site_kinds[] = {
  { "base", N_("Base"), "supply base|shore base|base de apoio" },
  { "terminal", N_("Terminal"), "oil terminal" },
  { "platform", N_("Platform"), "plataforma" },
  { "rig", N_("Rig"), "drilling rig|sonda" },
  { "fpso", N_("FPSO"), "navio plataforma" },
  { "location", N_("Location"), "well|locacao|local|localizacao|poco" },
  { NULL },
};

static const FlKeyword roles[] = {
  { "supply", N_("Supply vessel"), "supply vessel|psv|supridor|suprimento|suprimentos|apoio" },
  { "tanker", N_("Tanker"), "shuttle tanker|shuttle|aliviador|navio aliviador|petroleiro|navio tanque" },
  { "tug", N_("Tug"), "ahts|anchor handler|rebocador" },
  { NULL },
};

static const FlKeyword order_kinds[] = {
  { "delivery", N_("Delivery"), "entrega" },
  { "backload", N_("Backload"), "back load|return|pickup|retorno|carga de retorno|coleta" },
  { "offtake", N_("Offtake"), "off take|offloading|alivio" },
  { NULL },
};

static const FlKeyword any_port[] = {
  { "any", N_("Any port"), "any port|qualquer|qualquer porto" },
  { NULL },
};

static const FlKeyword no_yes[] = {
  { "no", N_("No"), "n|false|0|nao|falso" },
  { "yes", N_("Yes"), "y|true|1|sim|s|verdadeiro" },
  { NULL },
};

static const FlColumn settings[] = {
  { "name", FL_COLUMN_TEXT, N_("Name"), N_("What the scenario is called, on screen and on paper."),
    "title|scenario|project|nome|titulo|cenario|projeto", .flags = FL_COLUMN_LABEL,
    .section = N_("General"), SETTING (name) },
  { "currency", FL_COLUMN_TEXT, N_("Currency"), N_("Shown beside every sum of money, such as USD."),
    "moeda", .flags = FL_COLUMN_LABEL, SETTING (currency) },
  { "start", FL_COLUMN_DATE_TIME, N_("Start"),
    N_("The date and time of hour 0. Dates and opening hours need it."),
    "start date|inicio|data de inicio|data inicial", BY_CODE },
  { "timezone", FL_COLUMN_ZONE, N_("Time zone"),
    N_("Dates and opening hours are local to it, such as America/Sao_Paulo."),
    "time zone|fuso|fuso horario", .fallback = "UTC", BY_CODE },
  { "distance_unit", FL_COLUMN_KEYWORD, N_("Distance unit"), N_("Speeds are this unit per hour."),
    "unidade de distancia", .fallback = "nm", .keywords = units, SETTING (distance_unit) },
  { "rounding", FL_COLUMN_KEYWORD, N_("Rounding of distances"),
    N_("How computed distances are rounded. Public benchmarks need it."),
    "arredondamento", .fallback = "none", .keywords = roundings, SETTING (rounding) },
  { "deck_loading", FL_COLUMN_KEYWORD, N_("Deck loading"),
    N_("Whether items get places on deck, and whether the way to the stern must stay clear."),
    "carregamento|carregamento do conves|arrumacao do conves", .fallback = "free", .keywords = loadings,
    .section = N_("Deck"), SETTING (deck_loading) },
  { "clearance_m", FL_COLUMN_NUMBER, N_("Clearance"), N_("The least gap between any two items."),
    "clearance|folga|espacamento", .fallback = "0", ANY_LENGTH, SETTING (clearance_m) },
  { "hazard_gap_m", FL_COLUMN_NUMBER, N_("Hazard gap"),
    N_("The least gap between two items with different hazards."),
    "hazard gap|segregacao|distancia de segregacao|afastamento de cargas perigosas", .fallback = "0",
    ANY_LENGTH, SETTING (hazard_gap_m) },
  { "class_step_up", FL_COLUMN_INTEGER, N_("Tug class step-up"),
    N_("How many classes stronger than asked a tug may be."),
    "classes acima|tolerancia de classe", .fallback = "1", .most = FL_MOST_TUG_CLASS,
    .section = N_("Fleet"), SETTING (class_step_up) },
  { "safety_margin_pct", FL_COLUMN_NUMBER, N_("Safety margin"),
    N_("Plans leave this much extra time for sailing and work."),
    "safety margin|margem de seguranca", "%", "0", .most = 200, SETTING (safety_margin_pct) },
  { "co2_per_fuel_t", FL_COLUMN_NUMBER, N_("CO₂ per tonne of fuel"),
    N_("The default is for marine gas oil."),
    "co2 per fuel|emission factor|fator de emissao|co2 por tonelada", "t", N_("3.206"), .most = 10,
    SETTING (co2_per_fuel_t) },
  { "wave_limit_m", FL_COLUMN_NUMBER, N_("Wave limit"),
    N_("Above this wave height an offshore site does no work."),
    "wave limit|limite de onda", .fallback = N_("4.5"), ANY_WAVE, .section = N_("Weather"),
    SETTING (weather.limit_m) },
  { "moderate_wave_m", FL_COLUMN_NUMBER, N_("Moderate sea from"),
    N_("From this wave height work is slower."),
    "moderate wave|mar moderado", .fallback = N_("2.5"), ANY_WAVE, SETTING (weather.moderate_m) },
  { "moderate_work_factor", FL_COLUMN_NUMBER, N_("Work factor in a moderate sea"),
    N_("Work takes this many times as long."),
    "fator de operacao em mar moderado", .fallback = N_("1.2"), .least = 1, .most = 100,
    SETTING (weather.moderate_work_factor) },
  { "rough_wave_m", FL_COLUMN_NUMBER, N_("Rough sea from"),
    N_("From this wave height both work and sailing are slower."),
    "rough wave|mar agitado", .fallback = N_("3.5"), ANY_WAVE, SETTING (weather.rough_m) },
  { "rough_work_factor", FL_COLUMN_NUMBER, N_("Work factor in a rough sea"),
    N_("Work takes this many times as long."),
    "fator de operacao em mar agitado", .fallback = N_("1.3"), .least = 1, .most = 100,
    SETTING (weather.rough_work_factor) },
  { "rough_speed_loss_kn", FL_COLUMN_NUMBER, N_("Speed lost in a rough sea"),
    N_("Vessels sail this much slower."),
    "rough speed loss|perda de velocidade em mar agitado", "kn", "2", .most = 100,
    SETTING (weather.rough_knots_lost) },
  { "storm_speed_loss_kn", FL_COLUMN_NUMBER, N_("Speed lost above the wave limit"),
    N_("Vessels sail this much slower."),
    "storm speed loss|perda de velocidade em tempestade", "kn", "3", .most = 100,
    SETTING (weather.storm_knots_lost) },
  { "mean_wave_m", FL_COLUMN_NUMBER, N_("Mean wave height"),
    N_("The stress test samples seas around this height."),
    "mean wave|altura media de onda", .fallback = N_("2.1"), ANY_WAVE, .section = N_("Stress test"),
    SETTING (weather.mean_m) },
  { "wave_deviation_m", FL_COLUMN_NUMBER, N_("Spread of wave heights"),
    N_("The standard deviation of the sampled wave height."),
    "wave deviation|desvio padrao da onda", .fallback = N_("0.8"), ANY_WAVE, SETTING (weather.deviation_m) },
  { "wave_persistence_h", FL_COLUMN_NUMBER, N_("Persistence of the sea"),
    N_("About how long a sea state lasts."),
    "wave persistence|persistencia do mar", "h", "24", FL_COLUMN_POSITIVE, .most = 10000,
    SETTING (weather.persistence_h) },
};

static const FlColumn sites[] = {
  NAME_COLUMN (N_("Each site has its own name."),
               "site|site name|installation|facility|unit|unidade|local|instalacao|nome da instalacao"),
  { "kind", FL_COLUMN_KEYWORD, N_("Kind"), N_("Bases and terminals are ports; the others are offshore."),
    "type|site type|tipo|categoria", .flags = FL_COLUMN_REQUIRED, .keywords = site_kinds, SITE (kind) },
  { "lat", FL_COLUMN_LATITUDE, N_("Latitude"), N_("Degrees; south is negative."),
    "latitude", .least = -90, .most = 90, BY_CODE },
  { "lon", FL_COLUMN_LONGITUDE, N_("Longitude"), N_("Degrees; west is negative."),
    "longitude|long|lng", .least = -180, .most = 180, BY_CODE },
  { "x", FL_COLUMN_NUMBER, N_("X"), N_("A position on a plane, instead of latitude and longitude."),
    "easting|coordenada x", .least = -1e9, .most = 1e9, RARE, BY_CODE },
  { "y", FL_COLUMN_NUMBER, N_("Y"), N_("A position on a plane, instead of latitude and longitude."),
    "northing|coordenada y", .least = -1e9, .most = 1e9, RARE, BY_CODE },
  { "call_h", FL_COLUMN_NUMBER, N_("Call time"),
    N_("Offshore: set-up time, once a call. In port: time alongside before each departure."),
    "call|call hours|set up|setup|setup time|tempo de escala|escala|tempo de atracacao|atracacao|preparacao",
    "h", "0", ANY_AMOUNT, SITE (call_h) },
  { "opens", FL_COLUMN_CLOCK, N_("Opens"), N_("When daily working hours begin, such as 07:00."),
    "open|opening|opening time|opens at|abre|abertura|horario de abertura", .fallback = N_("always open"),
    .most = 1440, SITE (opens) },
  { "closes", FL_COLUMN_CLOCK, N_("Closes"), N_("When daily working hours end; it may be past midnight."),
    "close|closing|closing time|closes at|fecha|fechamento|horario de fechamento",
    .fallback = N_("always open"), .most = 1440, SITE (closes) },
  { "berths", FL_COLUMN_INTEGER, N_("Berths"), N_("How many vessels can load or work here at once."),
    "berth|bercos|berco|numero de bercos", .fallback = N_("no limit"), .least = 1, .most = 10000,
    RARE, SITE (berths) },
  { "wave_limit_m", FL_COLUMN_NUMBER, N_("Wave limit"),
    N_("No work above this wave height. Blank is the scenario’s limit offshore, and none in port."),
    "wave limit|limite de onda", ANY_WAVE, RARE, SITE (wave_limit_m) },
  { "storage_m3", FL_COLUMN_NUMBER, N_("Storage"), N_("How much oil an FPSO can hold."),
    "storage|storage capacity|armazenamento|capacidade de armazenamento|tancagem", "m³", ANY_AMOUNT,
    RARE, SITE (storage_m3) },
  { "stock_m3", FL_COLUMN_NUMBER, N_("Stock"), N_("How much oil it holds at the start."),
    "stock|estoque|estoque inicial", "m³", ANY_AMOUNT, RARE, SITE (stock_m3) },
  { "production_m3_per_day", FL_COLUMN_NUMBER, N_("Production per day"), N_("How fast its tanks fill."),
    "production|production rate|producao|producao diaria|producao por dia", "m³", ANY_AMOUNT,
    RARE, SITE (production_m3_per_day) },
  { "parcel_m3", FL_COLUMN_NUMBER, N_("Parcel"), N_("How much oil one offtake takes."),
    "parcel|parcel size|lote|tamanho do lote", "m³", ANY_AMOUNT, RARE, SITE (parcel_m3) },
};

static const FlColumn vessels[] = {
  NAME_COLUMN (N_("Each vessel has its own name."), "vessel|vessel name|ship|embarcacao|navio|barco"),
  { "role", FL_COLUMN_KEYWORD, N_("Role"),
    N_("Supply vessels carry deliveries and backloads, tankers do offtakes, and tugs do tasks."),
    "type|kind|vessel type|funcao|tipo|papel", .flags = FL_COLUMN_REQUIRED, .keywords = roles,
    VESSEL (role) },
  { "start", FL_COLUMN_REFERENCE, N_("Starts at"), N_("A port; for a tug, any site."),
    "start port|start site|home port|base|from|inicio|origem|partida|porto de origem|porto inicial|"
    "local inicial", .flags = FL_COLUMN_REQUIRED, .target = FL_TABLE_SITES, VESSEL (start) },
  { "end", FL_COLUMN_REFERENCE, N_("Ends at"),
    N_("The port where each voyage ends, or “any” for any port of the kind it starts at."),
    "end port|end site|to|fim|destino|chegada|porto de destino|porto final|local final",
    .fallback = N_("where it starts"), .keywords = any_port, .target = FL_TABLE_SITES, RARE, VESSEL (end) },
  { "speed", FL_COLUMN_NUMBER, N_("Speed"), N_("Knots, or km/h when distances are in kilometres."),
    "service speed|knots|velocidade|velocidade de servico", .flags = FL_COLUMN_REQUIRED, .least = 0.001,
    .most = 1e9, VESSEL (speed) },
  { "available_from", FL_COLUMN_TIME, N_("Available from"), N_("When the vessel can begin."),
    "available|disponivel de|disponivel desde|disponivel a partir de|disponivel em|disponibilidade",
    .fallback = N_("the start"), ANY_TIME, RARE, VESSEL (available_from) },
  { "available_until", FL_COLUMN_TIME, N_("Available until"), N_("When the vessel must be back."),
    "available to|disponivel ate", .fallback = N_("no limit"), ANY_TIME, RARE, VESSEL (available_until) },
  { "max_voyages", FL_COLUMN_INTEGER, N_("Most voyages"), N_("How many voyages it may make in the plan."),
    "maximum voyages|max trips|maximo de viagens|max viagens|viagens", .fallback = N_("no limit"),
    .most = 1e6, RARE, VESSEL (max_voyages) },
  { "max_voyage_h", FL_COLUMN_NUMBER, N_("Longest voyage"), N_("The most hours from departure to return."),
    "max voyage|maximum voyage|endurance|duracao maxima|duracao maxima da viagem|autonomia", "h",
    N_("no limit"), ANY_AMOUNT, RARE, VESSEL (max_voyage_h) },
  { "max_weight_t", FL_COLUMN_NUMBER, N_("Cargo weight"), N_("The most cargo it carries at once."),
    "max weight|maximum weight|capacity|peso maximo|carga maxima|capacidade|capacidade de carga", "t",
    N_("no limit"), ANY_AMOUNT, VESSEL (max_weight_t) },
  { "deck_length_m", FL_COLUMN_NUMBER, N_("Deck length"), N_("Of the clear cargo deck, fore and aft."),
    "deck length|comprimento do conves|comprimento conves|comprimento", .fallback = N_("no deck"),
    ANY_LENGTH, VESSEL (deck_length_m) },
  { "deck_width_m", FL_COLUMN_NUMBER, N_("Deck width"), N_("Of the clear cargo deck, from side to side."),
    "deck width|deck breadth|largura do conves|largura conves|largura", .fallback = N_("no deck"),
    ANY_LENGTH, VESSEL (deck_width_m) },
  { "deck_area_m2", FL_COLUMN_NUMBER, N_("Deck area"), N_("The limit on the summed area of deck cargo."),
    "deck area|area do conves|area de conves|area conves|area", "m²", N_("length × width"), ANY_AMOUNT,
    RARE, VESSEL (deck_area_m2) },
  { "class", FL_COLUMN_INTEGER, N_("Class"), N_("Of a tug; 1 is the weakest."),
    "tug class|classe", .least = 1, .most = FL_MOST_TUG_CLASS, VESSEL (tug_class) },
  { "fixed_cost", FL_COLUMN_NUMBER, N_("Fixed cost"), N_("Paid once if the vessel is used."),
    "custo fixo", .fallback = "0", ANY_PRICE, VESSEL (fixed_cost) },
  { "cost_per_distance", FL_COLUMN_NUMBER, N_("Cost per distance"),
    N_("For each nautical mile or kilometre sailed."),
    "cost per mile|cost per nm|cost per km|custo por distancia|custo por milha|custo por km",
    .fallback = "0", ANY_PRICE, RARE, VESSEL (cost_per_distance) },
  { "sailing_cost_per_h", FL_COLUMN_NUMBER, N_("Sailing cost per hour"), N_("For each hour under way."),
    "sailing cost|custo de navegacao|custo de navegacao por hora|custo navegando|custo por hora navegando",
    .fallback = "0", ANY_PRICE, VESSEL (sailing_cost_per_h) },
  { "idle_cost_per_h", FL_COLUMN_NUMBER, N_("Idle cost per hour"),
    N_("For each hour of a voyage that is not spent sailing."),
    "idle cost|custo parado|custo parado por hora|custo por hora parado|custo de espera|custo ocioso",
    .fallback = "0", ANY_PRICE, RARE, VESSEL (idle_cost_per_h) },
  { "sailing_fuel_t_per_day", FL_COLUMN_NUMBER, N_("Sailing fuel per day"), N_("Fuel burnt under way."),
    "sailing fuel|consumo navegando|consumo em navegacao", "t", "0", ANY_AMOUNT,
    RARE, VESSEL (sailing_fuel_t_per_day) },
  { "idle_fuel_t_per_day", FL_COLUMN_NUMBER, N_("Idle fuel per day"),
    N_("Fuel burnt on a voyage while not sailing."),
    "idle fuel|consumo parado|consumo em espera", "t", "0", ANY_AMOUNT, RARE, VESSEL (idle_fuel_t_per_day) },
  { "tank_", FL_COLUMN_NUMBER, N_("Tank"), N_("One column for each product, such as tank_water."),
    "tank|tanque", "m³", N_("no such tank"), FL_COLUMN_FAMILY, ANY_AMOUNT, BY_CODE },
};

static const FlColumn orders[] = {
  NAME_COLUMN (N_("Each order and task has its own name."),
               "order|order name|order number|ref|reference|pedido|numero do pedido|requisicao"),
  { "kind", FL_COLUMN_KEYWORD, N_("Kind"),
    N_("A delivery goes from port to site; a backload or an offtake from site to port."),
    "type|order type|tipo", .flags = FL_COLUMN_REQUIRED, .keywords = order_kinds, JOB (kind) },
  { "site", FL_COLUMN_REFERENCE, N_("Site"), N_("Where it is delivered or picked up."),
    "installation|platform|unit|location|unidade|local|plataforma|instalacao|unidade maritima",
    OWNER (FL_TABLE_SITES), JOB (site) },
  { "port", FL_COLUMN_REFERENCE, N_("Port"), N_("The port where it must be loaded or landed."),
    "base|porto", .fallback = "any", .keywords = any_port, .target = FL_TABLE_SITES, RARE, JOB (port) },
  { "weight_t", FL_COLUMN_NUMBER, N_("Weight"), N_("The weight of the whole order."),
    "weight|peso", "t", N_("sum of its items"), ANY_AMOUNT, JOB (weight_t) },
  { "area_m2", FL_COLUMN_NUMBER, N_("Area"), N_("The deck area of the whole order."),
    "area|deck area|area de conves", "m²", N_("sum of its items"), ANY_AMOUNT, RARE, JOB (area_m2) },
  { "product", FL_COLUMN_TEXT, N_("Product"), N_("Bulk cargo; it needs a vessel with a tank of that name."),
    "bulk|produto|granel", BY_CODE },
  { "volume_m3", FL_COLUMN_NUMBER, N_("Volume"), N_("How much of the product."),
    "volume", "m³", ANY_AMOUNT, JOB (volume_m3) },
  { "service_h", FL_COLUMN_NUMBER, N_("Work time"), N_("How long the work at the site takes."),
    "service|service time|service hours|duration|servico|tempo de servico|tempo de operacao|operacao|duracao",
    "h", "0", ANY_AMOUNT, JOB (duration_h) },
  { "ready", FL_COLUMN_TIME, N_("Ready"), N_("When a delivery is on the quay."),
    "ready at|ready from|release|pronto|pronto em|prontidao|liberacao|disponivel em",
    .fallback = N_("the start"), ANY_TIME, RARE, JOB (ready) },
  WINDOW_COLUMNS,
};

static const FlColumn items[] = {
  NAME_COLUMN (N_("Each item has its own name."), "item|item name|lift|carga"),
  { "order", FL_COLUMN_REFERENCE, N_("Order"), N_("The order that it belongs to."),
    "order name|order number|pedido|numero do pedido|requisicao", OWNER (FL_TABLE_ORDERS), ITEM (job) },
  { "length_m", FL_COLUMN_NUMBER, N_("Length"), N_("It lies fore and aft unless the item is rotated."),
    "length|comprimento", .flags = FL_COLUMN_REQUIRED | FL_COLUMN_POSITIVE, ANY_LENGTH, ITEM (length_m) },
  { "width_m", FL_COLUMN_NUMBER, N_("Width"), N_("It lies across the deck unless the item is rotated."),
    "width|breadth|largura", .flags = FL_COLUMN_REQUIRED | FL_COLUMN_POSITIVE, ANY_LENGTH, ITEM (width_m) },
  { "weight_t", FL_COLUMN_NUMBER, N_("Weight"), N_("The gross weight of the lift."),
    "weight|gross weight|peso|peso bruto", "t", "0", ANY_AMOUNT, ITEM (weight_t) },
  { "rotatable", FL_COLUMN_KEYWORD, N_("May rotate"), N_("Whether it may stand across the deck."),
    "rotate|can rotate|rotation|pode girar|giravel|rotacionavel|rotacao|girar", .fallback = "yes",
    .keywords = no_yes, ITEM (rotatable) },
  { "hazard", FL_COLUMN_TEXT, N_("Hazard"), N_("Items with different hazards keep the hazard gap."),
    "hazard class|dangerous goods|imdg|perigo|risco|classe de risco|carga perigosa", BY_CODE },
};

static const FlColumn tasks[] = {
  NAME_COLUMN (N_("Each order and task has its own name."), "task|task name|tarefa|faina"),
  { "from", FL_COLUMN_REFERENCE, N_("From"), N_("Where the tugs meet and the task begins."),
    "site|origin|de|origem|local", OWNER (FL_TABLE_SITES), JOB (site) },
  { "to", FL_COLUMN_REFERENCE, N_("To"), N_("Where a tow ends."),
    "destination|para|destino", .fallback = N_("where it starts"), .target = FL_TABLE_SITES, JOB (to_site) },
  { "duration_h", FL_COLUMN_NUMBER, N_("Duration"), N_("How long it takes, with the tow."),
    "duration|hours|duracao", "h", .flags = FL_COLUMN_REQUIRED, ANY_AMOUNT, JOB (duration_h) },
  WINDOW_COLUMNS,
  { "class_", FL_COLUMN_INTEGER, N_("Tugs of class"),
    N_("How many tugs of each class it needs: class_1, class_2 and so on."),
    "class|classe|tugs of class|rebocadores classe|rebocadores da classe", .fallback = "0",
    .flags = FL_COLUMN_FAMILY, .most = 100, BY_CODE },
};

static const FlColumn distances[] = {
  { "from", FL_COLUMN_REFERENCE, N_("From"), N_("The site where the leg begins."),
    "origin|de|origem", .flags = FL_COLUMN_REQUIRED | FL_COLUMN_OWNER | FL_COLUMN_KEY,
    .target = FL_TABLE_SITES, LEG (from) },
  { "to", FL_COLUMN_REFERENCE, N_("To"), N_("The site where the leg ends."),
    "destination|para|destino", .flags = FL_COLUMN_REQUIRED | FL_COLUMN_OWNER | FL_COLUMN_KEY,
    .target = FL_TABLE_SITES, LEG (to) },
  { "distance", FL_COLUMN_NUMBER, N_("Distance"),
    N_("It holds for the way back too, unless that has its own row."),
    "distancia", .flags = FL_COLUMN_REQUIRED, ANY_AMOUNT, LEG (distance) },
  { "routed", FL_COLUMN_KEYWORD, N_("Routed"),
    N_("Whether Fairlead found it round the coastline, and may renew it."),
    "calculada|roteada", .fallback = "no", .keywords = no_yes, RARE, LEG (routed) },
  { "via", FL_COLUMN_PATH, N_("Via"), N_("Turning points for the map, as “lon lat; lon lat”."),
    "waypoints|pontos de guinada", .flags = FL_COLUMN_LABEL | FL_COLUMN_RARE, BY_CODE },
};

static const FlColumn closures[] = {
  { "site", FL_COLUMN_REFERENCE, N_("Site"), N_("The site that cannot work. Give a site or a vessel."),
    "installation|platform|unidade|local|plataforma|instalacao", .flags = FL_COLUMN_OWNER,
    .target = FL_TABLE_SITES, CLOSURE (site) },
  { "vessel", FL_COLUMN_REFERENCE, N_("Vessel"), N_("The vessel that is out. Give a site or a vessel."),
    "ship|embarcacao|navio|barco", .flags = FL_COLUMN_OWNER, .target = FL_TABLE_VESSELS, CLOSURE (vessel) },
  { "from", FL_COLUMN_TIME, N_("From"), N_("When the closure begins."),
    "start|de|desde|inicio", .flags = FL_COLUMN_REQUIRED, ANY_TIME, CLOSURE (from) },
  { "until", FL_COLUMN_TIME, N_("Until"), N_("When the closure ends."),
    "to|end|ate|fim|termino", .flags = FL_COLUMN_REQUIRED, ANY_TIME, CLOSURE (until) },
  { "reason", FL_COLUMN_TEXT, N_("Reason"), N_("Such as helicopter, diving or crew change."),
    "cause|note|motivo|causa", .flags = FL_COLUMN_LABEL, CLOSURE (reason) },
};

static const FlColumn forecast[] = {
  { "site", FL_COLUMN_REFERENCE, N_("Site"), N_("A site with rows of its own ignores the general ones."),
    "installation|platform|unidade|local|plataforma|instalacao", .fallback = N_("all sites"),
    .flags = FL_COLUMN_OWNER | FL_COLUMN_KEY, .target = FL_TABLE_SITES, WAVE (site) },
  { "time", FL_COLUMN_TIME, N_("Time"), N_("The height holds from this time until the next row’s."),
    "date|date time|datetime|from|hora|data|data e hora|data hora|horario",
    .flags = FL_COLUMN_REQUIRED | FL_COLUMN_KEY, ANY_TIME, WAVE (time) },
  { "wave_m", FL_COLUMN_NUMBER, N_("Wave height"), N_("The significant wave height."),
    "wave|waves|wave height|significant wave height|hs|onda|altura de onda|altura da onda|"
    "altura significativa", .flags = FL_COLUMN_REQUIRED, ANY_WAVE, WAVE (height_m) },
};

#define COLUMNS(array) array, G_N_ELEMENTS (array)

static const FlTableSchema schemas[FL_N_TABLES] = {
  { FL_TABLE_SETTINGS, "settings", N_("Settings"), N_("Setting"), N_("What holds for the whole scenario."),
    "setting|parameters|configuracoes|configuracao|parametros|ajustes", COLUMNS (settings), 1 },
  { FL_TABLE_SITES, "sites", N_("Sites"), N_("Site"), N_("Ports and offshore installations."),
    "site|locations|installations|locais|unidades|instalacoes", COLUMNS (sites), 10000 },
  { FL_TABLE_VESSELS, "vessels", N_("Fleet"), N_("Vessel"), N_("Supply vessels, tankers and tugs."),
    "vessel|fleet|ships|embarcacoes|frota|navios|barcos", COLUMNS (vessels), 10000 },
  { FL_TABLE_ORDERS, "orders", N_("Orders"), N_("Order"), N_("Deliveries, backloads and offtakes."),
    "order|pedidos|requisicoes", COLUMNS (orders), 20000 },
  { FL_TABLE_ITEMS, "items", N_("Items"), N_("Item"), N_("The deck cargo of each order."),
    "item|lifts|itens|cargas", COLUMNS (items), 200000 },
  { FL_TABLE_TASKS, "tasks", N_("Tasks"), N_("Task"), N_("Rig moves and other work for tugs."),
    "task|tarefas|fainas", COLUMNS (tasks), 2000 },
  { FL_TABLE_DISTANCES, "distances", N_("Distances"), N_("Distance"),
    N_("Distances that replace the computed ones."), "distance|distancias", COLUMNS (distances), 1100000 },
  { FL_TABLE_CLOSURES, "closures", N_("Closures"), N_("Closure"),
    N_("Periods in which a site cannot work or a vessel is out."),
    "closure|outages|interdicoes|indisponibilidades|paradas", COLUMNS (closures), 50000 },
  { FL_TABLE_FORECAST, "forecast", N_("Forecast"), N_("Forecast"), N_("Wave heights that close sites."),
    "weather|waves|previsao|ondas|previsao de ondas", COLUMNS (forecast), 200000 },
};

/* clang-format on */

const FlTableSchema *
fl_table_schema (FlTableId id)
{
  return &schemas[id];
}
