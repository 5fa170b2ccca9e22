"""Makes the database if there is none, and serves the back office. `npm run example back-office` runs this."""

import os

import django
from django.core.management import call_command

os.environ["DJANGO_SETTINGS_MODULE"] = "office.settings"
django.setup()

from office.seed import seed  # Models can be imported only after the set-up.

call_command("migrate", run_syncdb=True, verbosity=0)
seed()
call_command("runserver", f"127.0.0.1:{os.environ['PORT']}", use_reloader=False)
