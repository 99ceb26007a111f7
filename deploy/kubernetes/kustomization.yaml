# docs/deployment.md has the steps. PostgreSQL and Kafka are not part of this.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - web.yaml
  - worker.yaml
images:
  # The image that you built from deploy/Dockerfile and pushed.
  - name: leadline
    newName: leadline
    newTag: latest
