// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/catalog_store.h"
#include "views/state/live_trends.h"
#include "views/state/loop_progress.h"
#include "views/state/navigator.h"
#include "views/state/recovery.h"
#include "views/state/session.h"
#include "views/state/simulations.h"
#include "views/state/writing.h"

namespace pb::views {

/// Everything that the panels show. It outlives the window, which is rebuilt when language or colours change.
struct Workbench {
    Document document;
    Recovery recovery{document};
    CatalogStore catalog;
    Session session{document};
    PlantState plant{document, session, catalog};
    Navigator navigator{document, plant};
    Writing writing{document, session};
    Simulations simulations{session};
    LoopProgress loopProgress{document, session};
    LiveTrends trends{document, session};
};

} // namespace pb::views
