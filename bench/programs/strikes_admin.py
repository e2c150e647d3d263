"""Django's admin for the benchmark: /plain/ lists the strikes, /edit/ adds their states, /read/ cannot change them."""
import json
import os
from urllib.parse import urlsplit

import django
from django.conf import settings


def database(address):
    if not address.startswith("postgres"):
        return {"ENGINE": "django.db.backends.sqlite3", "NAME": address}
    url = urlsplit(address)
    return {
        "ENGINE": "django.db.backends.postgresql",
        "NAME": url.path[1:], "USER": url.username, "PASSWORD": url.password or "", "HOST": url.hostname, "PORT": url.port,
    }


# Lozenge's pages have no sign-in, so these are spared its statements too.
def as_superuser(get_response):
    def respond(request):
        request.user = superuser
        return get_response(request)

    return respond


settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={"default": database(os.environ["DATABASE"]) | {"CONN_MAX_AGE": None}},
    INSTALLED_APPS=[f"django.contrib.{name}" for name in ("contenttypes", "auth", "admin")],
    MIDDLEWARE=[f"{__name__}.as_superuser"],
    ROOT_URLCONF=__name__,
    SECRET_KEY=os.urandom(16).hex(),
    STATIC_URL="/static/",
    TEMPLATES=[{
        "APP_DIRS": True,
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "OPTIONS": {"context_processors": ["django.template.context_processors.request"]},
    }],
)
django.setup()

from django.contrib import admin
from django.contrib.admin import options
from django.contrib.auth import get_user_model
from django.contrib.contenttypes.models import ContentType
from django.core.wsgi import get_wsgi_application
from django.db import models
from django.urls import path

superuser = get_user_model()(is_staff=True, is_superuser=True)
# The database has none of Django's own tables. Django would cache this row after one statement.
options.get_content_type_for_model = lambda model: ContentType(pk=1)
choices = {field: dict(zip(values, values)) for field, values in json.loads(os.environ["CHOICES"]).items()}


class State(models.Model):
    name = models.CharField(max_length=100)

    class Meta:
        app_label, db_table = "auth", "states"

    def __str__(self):
        return self.name


class Strike(models.Model):
    date = models.DateField()
    airport, operator, species = (models.CharField(max_length=100) for _ in range(3))
    damage = models.CharField(max_length=100, choices=choices["damage"])
    phase = models.CharField(max_length=100, choices=choices["phase"])
    cost = models.IntegerField()
    state = models.ForeignKey(State, on_delete=models.PROTECT)

    class Meta:
        app_label, db_table = "auth", "strikes"


class Plain(admin.ModelAdmin):
    list_display = ("id", "date", "airport", "operator", "species", "damage", "phase", "cost")
    list_filter = ("damage", "phase")
    list_per_page = 25
    search_fields = ("airport", "operator", "species")


class Edit(Plain):
    list_display = (*Plain.list_display, "state")
    list_filter = (*Plain.list_filter, "state")


class Read(Edit):
    def has_change_permission(self, request, obj=None):
        return False


urlpatterns = []
for pages in (Plain, Edit, Read):
    site = admin.AdminSite(name=pages.__name__.lower())
    site.register(Strike, pages)
    urlpatterns.append(path(f"{site.name}/", site.urls))

application = get_wsgi_application()
