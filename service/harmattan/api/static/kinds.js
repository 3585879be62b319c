// An analysis in a few words.

import { _, moment } from "./words.js";

const KINDS = {
  assessment: _("Site assessment"),
  atlas: _("Map of a region"),
  extremes: _("Extreme winds"),
  fit: _("Wind speed distribution"),
  mixture: _("Wind regimes"),
  reference: _("Long-term reference"),
  regional_assessment: _("Sites compared"),
  sampling_experiment: _("How much data is enough"),
};
const STATUSES = {
  accepted: _("waiting"),
  running: _("running"),
  failed: _("failed"),
  dismissed: _("cancelled"),
};

export const describe = ({ kind, status, created_at: time }) =>
  [KINDS[kind] ?? kind, moment(time), STATUSES[status]].filter(Boolean).join(" · ");
