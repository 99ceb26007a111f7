/** The pages of reports, which collect exhibits from runs. Start at {@link ReportView}. */
package org.leadline.frontend.reports;
