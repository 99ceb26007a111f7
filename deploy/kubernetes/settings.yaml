# Passwords go into the secret "leadline", which you create.
apiVersion: v1
kind: ConfigMap
metadata:
  name: leadline
data:
  LEADLINE_PUBLIC_URL: https://mse.example.org
  LEADLINE_DATABASE_URL: jdbc:postgresql://postgres:5432/leadline
  LEADLINE_DATABASE_USER: leadline
  LEADLINE_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
